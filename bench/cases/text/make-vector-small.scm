;; Makes short-lived vectors of four equal items.
(define latest #f)
(define (work n)
  (if (> n 0) (begin (set! latest (make-vector 4 n)) (work (- n 1)))))
(define other (make-vector 3 0))
(work 40000000)
(display (+ (vector-ref latest 3) (vector-length other)))
(newline)
