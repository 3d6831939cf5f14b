;; JACAL finds determinants, a product of matrices and a resultant, all of symbols. Prints 587.
(include "jacal.inc")

(define (run)
  (evaluate '((determinant #(#(a b c) #(c a b) #(b c a)))
              (determinant #(#(x 1 2 3) #(4 x 5 6) #(7 8 x 9) #(1 0 1 x)))
              (ncmult #(#(a b 1) #(c 2 d) #(3 e a)) #(#(a b c) #(c a b) #(b c a)))
              (resultant (+ (^ x 4) (* a (^ x 2)) (* b x) c) (+ (* d (^ x 3)) (* e x) 7) x))))
