;;; Selection and medians, by quickselect.

(define (swap! elements i j)
  (let ((held (vector-ref elements i)))
    (vector-set! elements i (vector-ref elements j))
    (vector-set! elements j held)))

;; Arranges a range as the elements less than the pivot, those equal to it and those greater, and calls
;; `receive` with the start and end of the equal ones.
(define (partition! less? elements pivot start end receive)
  (let next ((low start) (index start) (high end))
    (cond ((= index high) (receive low high))
          ((less? (vector-ref elements index) pivot) (swap! elements low index) (next (+ low 1) (+ index 1) high))
          ((less? pivot (vector-ref elements index)) (swap! elements index (- high 1)) (next low index (- high 1)))
          (else (next low (+ index 1) high)))))

;; Puts at `goal` the element that a sort of the range would, with none greater before it and none less after it.
;; Pivots follow a fixed pseudo-random sequence. If they keep failing, what is left is sorted, so that no input
;; takes more than O(n log n).
(define (place! less? elements goal start end)
  (let narrow ((start start) (end end) (seed 12345) (work-left (* 8 (- end start))))
    (let ((size (- end start)))
      (if (< work-left size)
          (sort-range! less? elements start end #f)
          (partition! less? elements (vector-ref elements (+ start (quotient (* seed size) 65537))) start end
                      (lambda (low high)
                        (let ((seed (remainder (* seed 3513) 65537)))
                          (cond ((< goal low) (narrow start low seed (- work-left size)))
                                ((>= goal high) (narrow high end seed (- work-left size)))))))))))

(define (select! less? elements goal start end)
  (place! less? elements goal start end)
  (vector-ref elements goal))

(define (vector-select! less? elements rank (start 0) (end absent))
  (let ((end (range-end less? elements start end 'vector-select!)))
    (select! less? elements (+ start (an-index rank 0 (- end start) 'vector-select!)) start end)))

(define (vector-separate! less? elements count (start 0) (end absent))
  (let ((end (range-end less? elements start end 'vector-separate!)))
    (when (< 0 (an-index count 0 (+ (- end start) 1) 'vector-separate!) (- end start))
      (place! less? elements (+ start count) start end))))

(define (average a b)
  (/ (+ a b) 2))

(define (vector-find-median less? elements if-empty (mean average))
  (let* ((size (range-end less? elements 0 absent 'vector-find-median))
         (middle (quotient size 2))
         (copy (vector-copy elements)))
    (a-procedure mean 'vector-find-median)
    (cond ((= size 0) if-empty)
          ((odd? size) (select! less? copy middle 0 size))
          (else (let ((upper (select! less? copy middle 0 size)))
                  (mean (select! less? copy (- middle 1) 0 middle) upper))))))

;; The SRFI has this one leave the vector sorted.
(define (vector-find-median! less? elements if-empty (mean average))
  (a-procedure mean 'vector-find-median!)
  (sort-range! less? elements 0 absent 'vector-find-median!)
  (let* ((size (vector-length elements))
         (middle (quotient size 2)))
    (cond ((= size 0) if-empty)
          ((odd? size) (vector-ref elements middle))
          (else (mean (vector-ref elements (- middle 1)) (vector-ref elements middle))))))
