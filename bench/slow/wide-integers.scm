;; A linear congruential generator, which leaves 32 bits at every step. Prints 587353977.
(define (run)
  (do ((n 200000 (- n 1)) (seed 1 (modulo (+ (* seed 48271) 11) 2147483647)))
      ((= n 0) seed)))
