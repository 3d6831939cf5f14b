;;; Deleting equal neighbours. The first of each run is kept, and is the first argument of the comparison.

(define (unlink-duplicates! same? items)
  (unless (null? items)
    (let next ((kept items))
      (cond ((null? (cdr kept)))
            ((same? (car kept) (cadr kept)) (set-cdr! kept (cddr kept)) (next kept))
            (else (next (cdr kept))))))
  items)

(define (list-delete-neighbor-dups same? items)
  (unlink-duplicates! same? (list-copy (checked-list same? items 'list-delete-neighbor-dups))))

(define (list-delete-neighbor-dups! same? items)
  (unlink-duplicates! same? (checked-list same? items 'list-delete-neighbor-dups!)))

;; Packs what is kept at the start of the range, and returns its end.
(define (pack! same? elements start end)
  (let next ((index start) (at start))
    (cond ((= index end) at)
          ((and (> at start) (same? (vector-ref elements (- at 1)) (vector-ref elements index)))
           (next (+ index 1) at))
          (else (vector-set! elements at (vector-ref elements index))
                (next (+ index 1) (+ at 1))))))

(define (vector-delete-neighbor-dups same? elements (start 0) (end absent))
  (let ((copy (vector-copy elements start (range-end same? elements start end 'vector-delete-neighbor-dups))))
    (vector-copy copy 0 (pack! same? copy 0 (vector-length copy)))))

(define (vector-delete-neighbor-dups! same? elements (start 0) (end absent))
  (pack! same? elements start (range-end same? elements start end 'vector-delete-neighbor-dups!)))
