;;; Section 6.2, on exact integers of any size.
(import (scheme base) (scheme complex) (scheme inexact) (scheme write))

(define (show . items) (write items) (newline))
(define-syntax all
  (syntax-rules () ((_ form) (call-with-values (lambda () form) list))))
(define big (expt 10 25))
(define (signs f a b) (list (f a b) (f (- a) b) (f a (- b)) (f (- a) (- b))))

;; Predicates.
(define tower (list number? complex? real? rational? integer? exact-integer?))
(for-each (lambda (x) (show 'tower x (map (lambda (is?) (is? x)) tower))) (list -3 big "3" #\3))
(show 'exact (exact? 0) (exact? big) (inexact? 0) (inexact? big) (exact 7) (exact big))
(show 'finite (finite? 1) (finite? big) (infinite? 1) (infinite? (expt 10 400)) (nan? 0))
(for-each (lambda (x) (show 'sign x (zero? x) (positive? x) (negative? x) (odd? x) (even? x)))
          (list 0 7 -7 -8 big (- -1 big)))

;; Comparisons take any number of arguments from two.
(show '= (= 2 2) (= 2 2 2) (= 2 2 3) (= 3 2 2) (= big (expt 100000 5)))
(show '< (< 1 2 3) (< 1 3 2) (< 1 1) (< (- big) -1 0 big (+ big 1)))
(show '> (> 3 2 1) (> 3 1 2) (> 1 1) (> (- big) (- -1 big)))
(show '<= (<= 1 1 2) (<= 1 2 1) (>= 2 2 1) (>= 2 1 2))
(show 'extremes (max 4) (max 1 9 -3) (min 4) (min 1 9 -3) (max 1 big) (min 1 (- big)))

;; Arithmetic.
(show '+* (+) (+ 4) (+ 1 2 3 4) (*) (* 4) (* 2 -3 4) (* 0 big))
(show '- (- 4) (- 0) (- 10 1 2 3) (- big big) (- 1 big))
(show '/ (/ 1) (/ -1) (/ 0 5) (/ 84 -7) (/ 120 2 3 4) (/ big (expt 10 23)))
(show 'abs (abs -6) (abs 6) (abs 0) (abs (- big)))
(show 'square (square -9) (square big))
;; Results cross the sizes of machine words without loss.
(for-each (lambda (bits)
            (let ((n (expt 2 bits)))
              (show 'edge bits (+ (- n 1) 1) (- (- n) 1) (abs (- n)) (quotient (- n) -1) (* (- n 1) (+ n 1)))))
          '(30 31 32 53 62 63 64))

;; Division.
(show 'floor/ (signs (lambda (a b) (all (floor/ a b))) 17 5))
(show 'truncate/ (signs (lambda (a b) (all (truncate/ a b))) 17 5))
(show 'floor/-even (signs (lambda (a b) (all (floor/ a b))) 15 5) (all (floor/ 0 -3)))
(show 'floor-parts (signs floor-quotient 2 7) (signs floor-remainder 2 7))
(show 'truncate-parts (signs truncate-quotient 23 7) (signs truncate-remainder 23 7))
(show 'old-names (signs quotient 23 7) (signs remainder 23 7) (signs modulo 23 7))
(show 'big-dividend (all (floor/ (- big) 7)) (all (truncate/ (- big) 7)))
(show 'big-divisor (all (floor/ -1 big)) (all (truncate/ -1 big)))
(show 'big-both (all (floor/ (expt 7 60) (- 1 big))))
(show 'gcd (gcd) (gcd -6) (gcd 0 0) (gcd 0 -5) (gcd -84 60) (gcd 84 60 18) (gcd big (expt 6 30)))
(show 'lcm (lcm) (lcm -6) (lcm 0 0) (lcm 0 5) (lcm -4 6) (lcm 4 6 10) (lcm big 3))

;; An integer is its own numerator, rounding and real part.
(show 'fraction (numerator -6) (denominator -6) (numerator 0) (denominator 0) (denominator big))
(show 'rounding (map (lambda (f) (f -7)) (list floor ceiling truncate round)) (round big))
(show 'rationalize (rationalize 7 0) (rationalize 7 2) (rationalize -7 2) (rationalize 3 5) (rationalize 7 -2))
(show 'complex (real-part -5) (imag-part -5) (magnitude -5) (make-rectangular 3 0))

;; Powers and roots.
(show 'expt (expt 0 0) (expt 0 3) (expt 5 0) (expt -2 5) (expt -2 6) (expt 3 50))
(show 'expt-unit (expt 1 -4) (expt -1 -3) (expt 1 big) (expt -1 (+ big 1)))
(show 'isqrt (map (lambda (n) (all (exact-integer-sqrt n))) '(0 1 2 3 4 24 25 26)))
(show 'isqrt-big (all (exact-integer-sqrt big)) (all (exact-integer-sqrt (- (expt 2 128) 1))))

;; Text.
(show 'number->string (number->string 0) (number->string -450) (number->string big 10))
(show 'radix (number->string -10 2) (number->string 64 8) (number->string 4660 16) (number->string (expt 2 72) 16))
(show 'string->number (map string->number '("0" "-0" "+15" "0042" "-99999999999999999999999")))
(show 'with-radix (string->number "110" 2) (string->number "-17" 8) (string->number "fF" 16) (string->number "1e2" 16))
(show 'prefix-wins (string->number "#x1f") (string->number "#d10" 16) (string->number "#b-11" 8)
      (string->number "#e#o10") (string->number "#X#E10"))
(show 'not-numbers (map string->number '("" "+" "-" "." "x" "1x" " 1" "1 " "--1" "1-" "#x" "#x#x1" "#e#e1" "1_0")))
(show 'bad-digits (string->number "2" 2) (string->number "8" 8) (string->number "a") (string->number "g" 16))
(show 'round-trip (map (lambda (r) (= (- big) (string->number (number->string (- big) r) r))) '(2 8 10 16)))

;; These give inexact or complex results in general.
(show 'inexact (map procedure? (list inexact exp log sin cos tan asin acos atan sqrt make-polar angle)))
