;; Mixes words of 64 bits, as hash functions and random generators do. Prints 479084.
(define (word n) (bitwise-and n #xffffffffffffffff))

(define (run)
  (do ((n 0 (+ n 1))
       (state #x9e3779b97f4a7c15
              (let ((product (word (* (bitwise-xor state n) 1099511628211))))
                (bitwise-xor product (arithmetic-shift product -33)))))
      ((= n 10000) (modulo state 1000000))))
