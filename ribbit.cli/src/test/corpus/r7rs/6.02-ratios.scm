;;; Section 6.2, on exact rationals.
(import (scheme base) (scheme complex) (scheme inexact) (scheme write))

(define (show . items) (write items) (newline))
(define big (expt 10 25))
(define (signs f a b) (list (f a b) (f (- a) b) (f a (- b)) (f (- a) (- b))))

;; A ratio is in lowest terms with a positive denominator, and a whole one is an integer.
(show 'lowest (signs / 10 4) (signs / 12 4) 14/21 -35/5 0/9 (/ big (* 3 big)))
(show 'whole (map exact-integer? (list 8/2 (+ 1/3 2/3) (- 7/2 1/2) (* 2/5 5/2) (/ 1/2 1/4) (/ 1/9))))
(show 'as-index (vector-ref '#(a b c) (* 4 1/2)) (make-string (+ 3/2 3/2) #\x) (even? 12/3))
(show 'numerator (map numerator (list 10/4 -10/4 (/ 3 -9) 7 0)))
(show 'denominator (map denominator (list 10/4 -10/4 (/ 3 -9) -7 0)))

;; Predicates.
(define tower (list number? complex? real? rational? integer? exact-integer?))
(for-each (lambda (x) (show 'tower x (map (lambda (is?) (is? x)) tower))) (list 2/7 -9/3 (/ big 3)))
(show 'exact (exact? 2/7) (inexact? 2/7) (exact 2/7))
(show 'finite (finite? 2/7) (infinite? 2/7) (nan? 2/7) (finite? (/ (expt 10 400) 3)))
(for-each (lambda (x) (show 'sign (zero? x) (positive? x) (negative? x)))
          (list 2/7 -2/7 0/7 (/ (expt 10 400)) (/ -1 (expt 10 400))))
(show 'other-types (map (lambda (is?) (is? 2/7)) (list pair? vector? symbol? string? procedure?)))

;; Arithmetic.
(show '+ (+ 1/2) (+ 1/6 1/10) (+ 1/2 1/3 1/6) (+ 2 1/3) (+ 1/3 -2) (+ 5/12 1/12) (+ 2/7 -2/7))
(show '- (- 2/7) (- -2/7) (- 1/6 1/10) (- 1 1/3) (- 1/3 1) (- 1 1/2 1/4 1/8) (- 2/7 2/7))
(show '* (* 2/7) (* 4/9 15/8) (* 6 5/4) (* 5/4 -6) (* 0 2/7) (* 1/2 2/3 3/4 4/5))
(show '/ (/ 5) (/ -5) (/ 2/7) (/ -2/7) (/ 4/9 2) (/ 2 4/9) (/ 0 2/7) (/ 1 2 3 4) (/ 1/2 -1/3 1/5))
(show 'signs+ (signs + 3/4 5/6))
(show 'signs- (signs - 3/4 5/6))
(show 'signs* (signs * 3/4 5/6))
(show 'signs/ (signs / 3/4 5/6))
(show 'abs (abs -2/7) (abs 2/7) (magnitude -2/7) (square -2/7))
(show 'parts (real-part -2/7) (imag-part -2/7) (make-rectangular 2/7 0))

;; Comparison.
(show '= (= 1/2 2/4) (= 1/2 2/4 3/6) (= 1/2 2/4 2/3) (= 1/2 1/3) (= 1/2 -1/2) (= 6/3 2))
(show '< (< 1/3 1/2 2/3 1) (< 1/3 2/3 1/2) (< 1/2 1/2) (signs < 1/3 1/2))
(show '> (> 2 3/2 1 1/2 0 -1/2) (> 1/2 1/2) (signs > 7/2 3))
(show '<= (<= 1/2 1/2 2/3) (<= 1/2 2/3 3/5) (>= 2/3 2/3 3/5) (>= 3/5 2/3))
(show 'extremes (max 2/3 5/8 3/5) (min 2/3 5/8 3/5) (max 1/2 1) (min -1/2 0) (max -2/7))
;; These differ by far less than doubles can tell.
(let ((a (/ big (+ big 1))) (b (/ (+ big 1) (+ big 2))))
  (show 'close (< a b 1) (= a b) (> a b) (eqv? (max a b) b) (- b a)))

;; Rounding gives exact integers, and round takes a tie to the even one.
(define (roundings x) (list (floor x) (ceiling x) (truncate x) (round x)))
(for-each (lambda (x) (show 'rounding x (roundings x)))
          '(1/3 -1/3 1/2 -1/2 2/3 -2/3 3/2 -3/2 5/2 -5/2 22/7 -22/7 499/200 501/200))
(show 'rounding-big (roundings (+ big 1/2)))
(show 'rounding-big (roundings (- -3/2 big)))
(show 'past-tie (round (+ 1/2 (/ big))) (round (- 3/2 (/ big))) (round (- -5/2 (/ big))))

;; rationalize gives the simplest rational of a closed interval.
(show 'rationalize (rationalize 3/10 1/10) (rationalize -3/10 1/10) (rationalize 5/7 0))
(show 'rationalize-pi (map (lambda (d) (rationalize 314159265/100000000 (/ d))) '(2 100 1000 1000000)))
(show 'rationalize-ends (rationalize 1/4 1/4) (rationalize 5/12 1/12) (rationalize 7/12 1/12))
(show 'rationalize-whole (rationalize 7/2 1/2) (rationalize 10 3) (rationalize -10 3) (rationalize 1/3 5))

;; Powers.
(show 'expt (expt 2/3 0) (expt 2/3 1) (expt 2/3 5) (expt -2/3 2) (expt -2/3 3))
(show 'expt-negative (expt 2 -1) (expt 10 -3) (expt -2 -3) (expt -2 -4) (expt 2/3 -2) (expt -1/3 -3))
;; Exact rational powers are exact here and below; the report also allows the inexact ones of Guile and MIT.
(show 'expt-units (expt 1 -7) (expt -1 -7) (expt -1 -8) (expt 0 1/2) (expt 1 2/7))
(show 'expt-big (expt 2 -70) (expt -3/2 41))

;; A root of an exact number is exact when it is rational.
(show 'sqrt (sqrt 1/4) (sqrt 49/121) (sqrt 18/8) (sqrt (/ 9 (square big))))
(show 'sqrt-huge (eqv? (sqrt (expt 7/3 800)) (expt 7/3 400)) (eqv? (sqrt (expt 10 -700)) (expt 10 -350)))
(show 'sqrt-irrational (map (lambda (x) (inexact? (sqrt x))) (list 1/2 4/3 3/4 (/ (+ (square big) 1) 4))))
(show 'roots (expt 9 1/2) (expt 27 1/3) (expt 8/27 2/3) (expt 16/81 3/4) (expt 1024 7/10))
(show 'roots-negative (expt 4 -1/2) (expt 8/27 -2/3) (expt 1/32 -3/5))
(show 'roots-huge (expt (expt 10 75) 1/3) (eqv? (expt (expt 5/3 700) 2/7) (expt 5/3 200)))
(show 'roots-irrational (map inexact? (list (expt 2 1/3) (expt 8/9 1/3) (expt (+ (expt big 3) 1) 1/3))))

;; Equivalence is by value and exactness.
(show 'eqv (eqv? 1/2 (/ 2 4)) (eqv? 1/2 1/3) (eqv? 1/3 2/3) (eqv? 1/2 -1/2) (eqv? 1/2 0.5) (eqv? 2 (* 4 1/2)))
(show 'eqv-big (eqv? (/ big 3) (/ (* 2 big) 6)) (eqv? (/ 3 big) (/ 3 (+ big 1))))
(show 'equal (equal? 1/2 (/ 2 4)) (equal? '(1/2 #(2/3)) (list (/ 2) (vector (/ 4 6)))) (equal? 1/2 0.5))
(show 'not-a-pair (equal? 1/2 '(1 . 2)) (equal? 1/2 '#(1 2)))
(show 'memv (memv (/ 2 6) '(1/2 1/3 1/4)) (memv 0.5 '(1/2)) (member (/ 4) '(1/2 1/4)) (member 0.5 '(1/2) =))
(show 'assv (assv (/ 4 6) '((1/3 . a) (2/3 . b))) (assv 3/2 '((2/3 . b))) (assoc (/ 3) '((1/3 . a))))
(define (classify x) (case x ((1/2) 'half) ((1/3 2/3) 'thirds) ((1) 'one) (else 'other)))
(show 'case (map classify (list (/ 3 6) (- 1 1/3) (* 3 1/3) 0.5 -1/2)))

;; Large ones.
(define (sum term n) (do ((k 1 (+ k 1)) (total 0 (+ total (term k)))) ((> k n) total)))
(show 'harmonic (sum / 50))
(show 'telescope (sum (lambda (k) (/ (* k (+ k 1)))) 40))
(show 'newton (do ((k 0 (+ k 1)) (x 1 (/ (+ x (/ 2 x)) 2))) ((= k 6) x)))
(show 'golden (do ((k 0 (+ k 1)) (x 1 (+ 1 (/ x)))) ((= k 95) x)))
(show 'cancel (/ (expt 6 200) (* (expt 2 203) (expt 3 198))) (* (expt 5/7 150) (expt 7/5 152)))
(show 'absorb (- (+ (expt 10 400) 1/3) (expt 10 400)) (< 0 (expt 10 -401) (expt 10 -400)))
(for-each (lambda (bits)
            (let ((n (expt 2 bits)))
              (show 'edge bits (+ (/ (- n 1)) (/ (+ n 1))) (/ (- n) -3) (/ 3 (- n)))))
          '(30 31 32 62 63 64))
