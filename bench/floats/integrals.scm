;; Integrates by Simpson's rule and by halving, and finds roots by Newton's method. Prints 16483521.
(define (simpson f low high count)
  (let ((width (/ (- high low) count)))
    (let next ((i 1) (sum (+ (f low) (f high))))
      (if (= i count)
          (/ (* sum width) 3)
          (next (+ i 1) (+ sum (* (if (odd? i) 4 2) (f (+ low (* i width))))))))))

(define (by-halves f low high)
  (let ((middle (/ (+ low high) 2.)))
    (if (< (- high low) .0002)
        (* (- high low) (f middle))
        (+ (by-halves f low middle) (by-halves f middle high)))))

(define (newton f slope guess)
  (let ((better (- guess (/ (f guess) (slope guess)))))
    (if (< (abs (- better guess)) 1e-12) better (newton f slope better))))

(define (cube-root y)
  (newton (lambda (x) (- (* x x x) y)) (lambda (x) (* 3. x x)) y))

(define (run)
  (exact (round (* 1e6 (+ (simpson (lambda (x) (/ 4. (+ 1. (* x x)))) 0. 1. 20000)
                          (by-halves (lambda (x) (sqrt (- 1. (* x x)))) -1. 1.)
                          (simpson (lambda (x) (* (exp (- x)) (sin x))) 0. 3. 2000)
                          (simpson cube-root 1. 8. 2000))))))
