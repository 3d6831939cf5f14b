;; A call with many operands that are themselves calls.
(define (depth n) (if (> n 0) (+ 1 (depth (- n 1))) 0))
(define table
  (list
   (depth 0) (depth 1) (depth 2) (depth 3) (depth 4) (depth 5) (depth 6) (depth 7) (depth 8)
   (depth 9) (depth 10) (depth 11) (depth 12) (depth 13) (depth 14) (depth 15) (depth 16)
   (depth 17) (depth 18) (depth 19) (depth 20) (depth 21) (depth 22) (depth 23) (depth 24)
   (depth 25) (depth 26) (depth 27) (depth 28) (depth 29) (depth 30) (depth 31) (depth 32)
   (depth 33) (depth 34) (depth 35)))
(display (apply + table))
(newline)
