;; Arithmetic that looks as if it were on floats alone, and is given every other kind of number.
(import (scheme base) (scheme write) (scheme inexact) (scheme complex))

(define (show . items) (for-each (lambda (item) (write item) (display " ")) items) (newline))
(define (opaque value) (vector-ref (vector-map (lambda (item) item) (vector value)) 0))
(define numbers (opaque (list 1.5 -0.25 2 -3 1/2 100000000000000000000 1.5+2.5i)))

(define (blend a b) (let* ((sum (+ a b)) (half (* sum .5))) (- (* half half) (/ sum 4.))))
(for-each (lambda (a) (apply show (map (lambda (b) (real-part (blend a b))) '(1.5 2 1/2)))) '(1.5 -0.25 2 -3 1/2 1.5+2.5i))

(define (total items) (do ((rest items (cdr rest)) (sum 0. (+ sum (* 2 (car rest))))) ((null? rest) sum)))
(show (total '(1.5 2.5)) (total '(1 1/4 2.5)) (imag-part (total '(1.5 1.5+2.5i 2.))))

(define (halve-until x limit) (if (< x limit) x (halve-until (/ x 2) limit)))
(show (halve-until 40. 3.) (halve-until 40 3.) (halve-until 40. 3) (halve-until 3/2 1.))

;; Comparisons with NaN are all false, and one with a large integer is exact.
(define (orders a b) (list (< (* a 1.) b) (<= (* a 1.) b) (= (* a 1.) b) (>= (* a 1.) b) (> (* a 1.) b)))
(show (orders 1. 2.) (orders 2. 2.) (orders +nan.0 1.) (orders 1. +nan.0))
(show (orders 9007199254740992. 9007199254740993))

(define (signs x) (list (- x) (* x -1.) (abs x) (+ x -0.) (zero? x) (positive? x) (negative? x)))
(show (signs 0.) (signs -0.) (signs -2.5))

(define (root x) (* 2. (sqrt (- x 1.))))
(show (root 5.) (root 1.) (imag-part (root -3.)))

;; Floats stay whole across calls, overflows and collections, however many there are.
(define (crowd x n)
  (let* ((a (* x 1.)) (b (+ a 1.)) (c (+ b 1.)) (d (+ c 1.)) (e (+ d 1.)) (f (+ e 1.)) (g (+ f 1.)) (h (+ g 1.))
         (i (+ h 1.)) (j (+ i 1.)) (k (+ j 1.)) (l (+ k 1.)) (m (+ l 1.)) (o (+ m 1.)) (p (+ o 1.)) (q (+ p 1.))
         (big (* n n n)) (pair (cons big n)))
    (list (+ a b c d e f g h i j k l m o p q) (car pair))))
(show (crowd .5 3) (crowd .5 3000000000))

(define (swap-about n)
  (do ((n n (- n 1)) (power 1 (* power 1000)) (x .1 y) (y .7 (+ x 0.)))
      ((= n 0) (list x y power))))
(show (swap-about 9))

(define (with-call n)
  (do ((n n (- n 1)) (x .1 (+ x .25 (length (make-list n 0))))) ((= n 0) x)))
(show (with-call 4))

(define (attempt thunk) (guard (e ((error-object? e) 'error)) (thunk)))
(show (attempt (lambda () (blend 'a 1.))) (attempt (lambda () (total '(1. "two")))) (length numbers))
