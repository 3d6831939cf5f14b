;; Fibonacci's recursion and a long sum, both on floats. Prints 5000125025.
(define (fibonacci n)
  (if (< n 2.) n (+ (fibonacci (- n 1.)) (fibonacci (- n 2.)))))

(define (sum-down n)
  (let next ((n n) (sum 0.))
    (if (< n 0.) sum (next (- n 1.) (+ sum n)))))

(define (run)
  (exact (+ (fibonacci 25.) (sum-down 100000.))))
