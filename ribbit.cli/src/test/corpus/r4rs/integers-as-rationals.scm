; The procedures for rational and complex numbers, applied to integers.
(define (show x) (write x) (newline))
(define samples '(0 1 -1 6 -7 1073741823 -1073741824))
(for-each (lambda (f) (show (map f samples)))
          (list floor ceiling round truncate numerator denominator real-part imag-part inexact->exact))
(show (map magnitude '(0 7 -7 -1073741823)))
(show (list (rationalize 5 0) (rationalize -5 0) (rationalize 0 0)))
(show (list (rationalize 5 2) (rationalize -5 2) (rationalize 1 3) (rationalize -3 3)))
