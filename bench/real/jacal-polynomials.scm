;; JACAL expands powers, cancels common factors and differentiates. Prints 4039.
(include "jacal.inc")

(define (run)
  (evaluate '((^ (+ a b c d 1) 8)
              (/ (- (^ (+ x y) 12) (^ z 12)) (- (^ (+ x y) 4) (^ z 4)))
              (+ (/ 1 (+ x y)) (/ x (- (^ y 2) 1)) (/ y (^ (+ x 2) 3)) (/ z (+ x z)))
              (diff (/ (^ (+ (* x y) 3) 5) (+ (^ x 3) y)) x y))))
