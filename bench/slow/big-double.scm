;; Doubles a big integer and compares it, until it passes 10^1000. Prints 3322.
(define limit (expt 10 1000))

(define (run)
  (let next ((bits 0) (power 1))
    (if (< limit power) bits (next (+ bits 1) (* power 2)))))
