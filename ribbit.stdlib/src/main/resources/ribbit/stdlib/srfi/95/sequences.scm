;;; SRFI 132's sort and merge, for any sequence. A key is computed once, and paired with its element.

(define (check-arguments sequence less? key who)
  (cond ((procedure? sequence)
         (fail-on who
                  (if (memq who '(merge merge!))
                      "the sequences come first and the procedure after them, as in "
                      "the sequence comes first and the procedure after it, as in ")
                  (cons who (if (memq who '(merge merge!)) '(left right less?) '(sequence less?)))))
        ((not (or (list? sequence) (vector? sequence) (string? sequence)))
         (expected "a list, vector or string" sequence who)))
  (a-procedure less? who)
  (when key (a-procedure key who)))

(define (as-vector sequence)
  (cond ((vector? sequence) sequence)
        ((string? sequence) (string->vector sequence))
        (else (list->vector sequence))))

(define (like model elements)
  (cond ((vector? model) elements)
        ((string? model) (vector->string elements))
        (else (vector->list elements))))

(define (by-car less?)
  (lambda (a b) (less? (car a) (car b))))

;;; Sorting

(define (sorted? sequence less? (key #f))
  (check-arguments sequence less? key 'sorted?)
  (vector-sorted? less? (if key (vector-map key (as-vector sequence)) (as-vector sequence))))

(define (sorted-vector sequence less? key who)
  (check-arguments sequence less? key who)
  (let ((elements (as-vector sequence)))
    (if key
        (vector-map cdr (vector-sort (by-car less?) (vector-map (lambda (each) (cons (key each) each)) elements)))
        (vector-sort less? elements))))

(define (sort sequence less? (key #f))
  (like sequence (sorted-vector sequence less? key 'sort)))

(define (sort! sequence less? (key #f))
  (let ((sorted (sorted-vector sequence less? key 'sort!)))
    (cond ((vector? sequence) (vector-copy! sequence 0 sorted))
          ((string? sequence) (string-copy! (a-string-to-change sequence 'sort!) 0 (vector->string sorted)))
          (else (do ((rest sequence (cdr rest))
                     (index 0 (+ index 1)))
                    ((null? rest))
                  (set-car! rest (vector-ref sorted index)))))
    sequence))

;;; Merging

(define (check-merge left right less? key who)
  (check-arguments left less? key who)
  (unless (cond ((vector? left) (vector? right))
                ((string? left) (string? right))
                (else (list? right)))
    (expected "a second sequence of the same kind as the first" right who)))

;; Gives each pair of a list, after the key of its element.
(define (keyed-pairs key items)
  (do ((rest items (cdr rest))
       (keyed '() (cons (cons (key (car rest)) rest) keyed)))
      ((null? rest) (reverse keyed))))

(define (merge-lists! left right less? key)
  (if key
      (let ((head (list #f)))
        (do ((keyed (list-merge! (by-car less?) (keyed-pairs key left) (keyed-pairs key right)) (cdr keyed))
             (last head (cdr last)))
            ((null? keyed) (cdr head))
          (set-cdr! last (cdar keyed))))
      (list-merge! less? left right)))

(define (merge-copies left right less? key)
  (let ((merged (merge-lists! (vector->list (as-vector left)) (vector->list (as-vector right)) less? key)))
    (like left (list->vector merged))))

(define (merge left right less? (key #f))
  (check-merge left right less? key 'merge)
  (merge-copies left right less? key))

(define (merge! left right less? (key #f))
  (check-merge left right less? key 'merge!)
  (if (list? left) (merge-lists! left right less? key) (merge-copies left right less? key)))
