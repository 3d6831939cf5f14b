;; Takeuchi's function, returning every result through a continuation. Prints 7.
(define (ctak x y z)
  (call-with-current-continuation (lambda (return) (step return x y z))))

(define (step return x y z)
  (if (< y x)
      (step return (ctak (- x 1) y z) (ctak (- y 1) z x) (ctak (- z 1) x y))
      (return z)))

(define (run) (ctak 18 12 6))
