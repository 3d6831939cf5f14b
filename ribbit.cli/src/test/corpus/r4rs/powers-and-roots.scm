; expt and sqrt where the result is an exact integer.
(define (show x) (write x) (newline))
(show (list (expt 0 0) (expt 0 5) (expt 5 0) (expt -5 0) (expt 5 1) (expt -2 3) (expt -2 4)))
(show (list (expt 2 29) (expt 3 18) (expt 10 9) (expt -4 15) (expt 32767 2) (expt 1073741823 1)))
(show (list (expt 1 500) (expt -1 500) (expt -1 501)))
(show (map sqrt '(0 1 4 9 144 65536 1000000 1073676289)))
(show (do ((i 0 (+ i 1)) (ok #t (and ok (eqv? i (sqrt (* i i)))))) ((= i 30) ok)))
(show (map expt '(2 3) '(3 2)))
