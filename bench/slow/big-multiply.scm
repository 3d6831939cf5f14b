;; Multiplies and divides integers of a thousand digits. Prints 200.
(define a (expt 7 1200))
(define b (+ (expt 3 2000) 1))

(define (run)
  (do ((n 100 (- n 1)) (total 0 (+ total (remainder (quotient (* (+ a n) b) a) 1000))))
      ((= n 0) total)))
