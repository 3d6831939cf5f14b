;;; Section 6.2, on inexact reals that are IEEE doubles.
(import (scheme base) (scheme inexact) (scheme write))

(define (show . items) (write items) (newline))
(define-syntax all
  (syntax-rules () ((_ form) (call-with-values (lambda () form) list))))
(define (signs f a b) (list (f a b) (f (- a) b) (f a (- b)) (f (- a) (- b))))
(define (near? x y) (<= (abs (- x y)) (* 1e-15 (abs y))))
(define (near f xs ys) (map (lambda (x y) (near? (f x) y)) xs ys))
(define (two n) (expt 2 n))
(define huge (expt 10 400))
(define p53 (two 53))

;; Predicates.
(define kinds (list real? rational? integer? exact-integer? inexact? finite? infinite? nan?))
(for-each (lambda (x) (show 'kind x (map (lambda (is?) (is? x)) kinds))) '(2.5 -3.0 -0.0 +inf.0 -inf.0 +nan.0))
(show 'integer (integer? 1e300) (integer? 1e-300) (integer? 4503599627370495.5) (odd? -3.0) (even? 4.0) (even? 1e300))
(for-each (lambda (x) (show 'sign x (zero? x) (positive? x) (negative? x))) '(0.0 -0.0 0.25 -inf.0 +nan.0))
(show 'eqv (eqv? 1.5 (/ 3.0 2)) (eqv? 2.0 2) (eqv? 0.0 -0.0) (= 0.0 -0.0 0) (eqv? +inf.0 (/ 1.0 0.0)))
(show 'equal (equal? '(1.5) (list (+ 1 0.5))) (equal? 2.0 2) (memv 2.0 '(2 2.0 3)) (case (* 0.5 3) ((3/2) 'a) ((1.5) 'b)))

;; An inexact argument makes the result inexact.
(show 'contagion (+ 1 0.5) (+ 1/4 0.25) (- 3 1.0) (- 0.5 3/4) (* 4 0.25) (* 0.5 1/2) (/ 1 4.0) (/ 3.0 1/2) (+ 1 2 3.0))
(show 'unary (- 2.5) (/ 8.0) (abs -2.5) (square -1.5) (+ 2.5) (* 2.5))
(show 'rounded (+ 0.1 0.2) (- 1.0 0.9) (* 1.1 1.1) (/ 1.0 3.0) (- (+ 1e16 1.0) 1e16))
(show 'extremes (max 1 2.5) (max 3 2.5) (min 1 2.5) (min 1/2 0.75 2) (max 1 +inf.0) (min 1 +inf.0) (max -inf.0 1/4))

;; Division of inexact integers.
(show 'floor/ (signs (lambda (a b) (all (floor/ a b))) 17.0 5))
(show 'truncate/ (signs (lambda (a b) (all (truncate/ a b))) 17 5.0))
(show 'floor-parts (signs floor-quotient 9.0 4.0) (signs floor-remainder 9.0 4.0) (signs modulo 9 4.0))
(show 'truncate-parts (signs truncate-quotient 9.0 4.0) (signs truncate-remainder 9.0 4.0))
;; The remainder of a large double is not rounded, though Guile gives 0.0 for the last two.
(show 'quotient (signs quotient 9.0 4) (signs remainder 9.0 4) (remainder 1e22 7.0) (modulo -1e300 11.0))
(show 'gcd (gcd 12.0 -18) (gcd 0 5.0) (gcd 8 12.0 20) (lcm 4.0 -6) (lcm 2 3.0 5))
(show 'fraction (numerator -0.75) (denominator -0.75) (numerator 6.0) (denominator 6.0) (denominator 0.0))
(show 'rationalize (rationalize 0.26 1/50) (rationalize 3/10 0.1) (rationalize -2.5 0))

;; Rounding keeps the sign of the argument, as in IEEE 754, and round takes a tie to even.
;; Guile and Gambit each lose the sign of one zero for -0.25, and Gambit rejects the infinities.
(define (roundings x) (list (floor x) (ceiling x) (truncate x) (round x)))
(for-each (lambda (x) (show 'rounding x (roundings x)))
          '(0.5 1.5 2.5 -1.5 -2.5 -3.7 7.0 0.49999999999999994 -0.25 -0.0 +inf.0 -inf.0 +nan.0))
(show 'rounding-big (map exact (roundings 4503599627370495.5)) (exact (round 4503599627370497.0)) (= (floor 1e300) 1e300))

;; exact loses nothing, and inexact gives the nearest double, the even one at a tie.
(define (via-double x) (exact (inexact x)))
(show 'exact (exact 3.0) (exact -0.375) (exact -0.0) (exact 0.1) (exact 1e23) (exact -9223372036854775808.0))
(show 'inexact (inexact 0) (inexact -7) (inexact 1/8) (inexact 2/3) (inexact -1/10) (inexact 2.5))
(show 'ties (map (lambda (k) (- (via-double (+ p53 k)) p53)) (list -1/2 1 2 3 5 7 (+ 1 (two -80)) (- 3 (two -80)))))
(show 'ties-big (map (lambda (k) (/ (- (via-double (+ (* (+ p53 1) (two 200)) k)) (two 253)) (two 200))) '(-1 0 1)))
(show 'ties-ratio (map (lambda (k) (* p53 (+ (via-double (- -1 (/ k p53))) 1))) '(1 3 4/3 8/3)))
(show 'huge-terms (inexact (/ (+ huge 1) (* 3 huge))) (inexact (/ (* 7 huge) (- 1 (* 2 huge)))) (+ 0.5 (/ (+ huge 1) huge)))
(show 'rounded-once (via-double (/ (+ p53 1) 7)) (via-double (/ (+ p53 1) (+ p53 3))))
(let ((limit (- (two 1024) (two 970))))
  (show 'overflow (= (via-double (- limit 1)) (- (two 1024) (two 971))) (inexact limit) (inexact (- huge)) (inexact (/ huge 3))))
;; A subnormal is rounded once; MIT rounds twice.
(show 'subnormal (map (lambda (k) (* (via-double (* k (two -1074))) (two 1074)))
                      (list 1/3 1/2 (+ 1/2 (two -70)) 1 3/2 (- 3/2 (two -70)) 5/2 (+ 5/2 (two -70)) (- (two 52) 1/2))))
(let ((least (inexact (two -1074))))
  (show 'underflow (inexact (/ huge)) (positive? least) (/ least 2) (/ (* least 3) least) (* least -0.25) (/ least)))

;; Comparison is transitive, so it never rounds an exact argument.
(define (order a b) (list (< a b) (<= a b) (= a b) (>= a b) (> a b)))
(for-each (lambda (k) (show 'order-2^53 k (order (+ p53 k) (inexact p53)) (order (inexact p53) (+ p53 k)))) '(-1/2 0 1))
(show 'transitive (= (+ p53 1) (inexact p53) p53) (< (- (two 64) 1) (inexact (two 64)) (+ (two 64) 1)))
;; The double 0.1 is above 1/10, though Guile does not find it so.
(show 'order-ratio (= 1/2 0.5) (order 1/10 0.1) (order 1/3 (inexact 1/3)))
(show 'order-range (< -inf.0 (- huge) -1e308 1e308 huge +inf.0) (= huge +inf.0) (< 0.0 (/ huge) 1e-320) (= (/ huge) 0.0))
(for-each (lambda (x) (show 'order-nan (order x +nan.0) (order +nan.0 x))) (list 0 1/2 huge +inf.0 +nan.0))

;; Infinities, NaN and the negative zero.
(show 'infinity (signs / 1.0 0.0) (* 1e200 1e200) (+ +inf.0 1) (- 1/2 +inf.0) (* -2 -inf.0) (abs -inf.0))
(show 'nan (map nan? (list (/ 0.0 0.0) (- +inf.0 +inf.0) (* 0.0 +inf.0) (/ +inf.0 +inf.0) (+ +nan.0 1) (sqrt +nan.0))))
(show 'zeros (- 0.0) (- -0.0) (abs -0.0) (signs + 0.0 0.0) (signs * 0.0 2.0) (signs / 1.0 +inf.0) (- 1.5 1.5))

;; Transcendental functions. An exact argument may give an exact result.
(show 'identities (map inexact (list (exp 0) (log 1) (sin 0) (cos 0) (tan 0) (asin 0) (acos 1) (atan 0))))
(show 'exp (near exp '(1 -1/2 1e-10 10.0 700.0 -700.0)
                 '(2.718281828459045 0.6065306597126334 1.0000000001 22026.465794806718 1.0142320547350045e304 9.85967654375977e-305)))
(show 'log (near log '(2 1/8 10.0 1.0000001 1e300 5e-324)
                 '(0.6931471805599453 -2.0794415416798357 2.302585092994046 9.999999505838704e-08 690.7755278982137 -744.4400719213812)))
(show 'log-base (near? (log 1000 10) 3) (near? (log 1/8 2) -3) (near? (log 2.0 0.25) -0.5) (near? (log 10 3) 2.0959032742893844))
(show 'log-huge (near? (log huge) 921.0340371976183) (near? (log (/ 3 huge)) -919.9354249089502) (near? (log huge 10) 400))
(show 'sin (near sin '(1 -1/2 1e-10 3.141592653589793 100.0)
                 '(0.8414709848078965 -0.479425538604203 1e-10 1.2246467991473532e-16 -0.5063656411097588)))
(show 'cos (near cos '(1 -1/2 3.0 1.5707963267948966 100.0)
                 '(0.5403023058681398 0.8775825618903728 -0.9899924966004454 6.123233995736766e-17 0.8623188722876839)))
(show 'tan (near tan '(1 -1/2 3.0 1.5707963267948966 100.0)
                 '(1.5574077246549023 -0.5463024898437905 -0.1425465430742778 1.633123935319537e16 -0.5872139151569291)))
(show 'sin-large (near sin '(1e9 1e22 -1e100 1e308)
                       '(0.5458434494486996 -0.8522008497671888 0.3806377310050287 0.4533964905016491)))
(show 'cos-large (near cos '(1e9 1e22 1e308)
                       '(0.8378871813639024 0.523214785395139 -0.8913089376870335)) (near? (tan 1e22) -1.6287782256068988))
(show 'asin (near asin '(1 -1.0 1/2 1e-10 0.9999999)
                  '(1.5707963267948966 -1.5707963267948966 0.5235987755982989 1e-10 1.5703491131957876)))
(show 'acos (near acos '(0 -1.0 1/2 -0.3 0.9999999)
                  '(1.5707963267948966 3.141592653589793 1.0471975511965979 1.8754889808102941 0.00044721359910904126)))
(show 'atan (near atan '(1 -1/2 1e-10 20.0 1e300 -inf.0)
                  '(0.7853981633974483 -0.4636476090008061 1e-10 1.5208379310729538 1.5707963267948966 -1.5707963267948966)))
(show 'limits (exp -inf.0) (exp +inf.0) (exp 710.0) (exp -750.0) (log 0.0) (log +inf.0) (sin -0.0) (tan -0.0) (atan -0.0))
(define pi 3.141592653589793)
(show 'atan-quadrants (map near? (signs atan 1 1.0) (map (lambda (k) (* k pi)) '(1/4 -1/4 3/4 -3/4))))
(show 'atan-y-axis (map near? (signs atan 2.0 0.0) (map (lambda (k) (* k pi)) '(1/2 -1/2 1/2 -1/2))))
(show 'atan-x-axis (inexact (atan 0 2.0)) (atan 0.0 2.0) (atan -0.0 2.0) (near? (atan 0.0 -2.0) pi) (near? (atan -0.0 -2.0) (- pi)))
(show 'atan-origin (atan 0.0 0.0) (atan -0.0 0.0) (near? (atan 0.0 -0.0) pi) (near? (atan -0.0 -0.0) (- pi)))
(show 'atan-exact (near? (atan 0 -2) pi) (near? (atan -3 0) (/ pi -2)) (near? (atan 1/3 -1/4) 2.214297435588181))

;; Roots and powers.
(show 'sqrt (sqrt 16.0) (sqrt 6.25) (sqrt 0.0) (sqrt +inf.0) (near sqrt '(2 1/3 1e301 5e-324)
                                                                   '(1.4142135623730951 0.5773502691896257 3.1622776601683793e150 2.2227587494850775e-162)))
(show 'sqrt-huge (near? (sqrt (* 2 huge)) 1.414213562373095e200) (near? (sqrt (/ 3 huge)) 1.7320508075688772e-200))
(show 'expt (expt 2.0 10) (expt 2.0 -2) (expt -2.0 3) (expt 2 3.0) (expt 0.25 0.5) (expt 1/2 2.0) (expt -2.0 2.0))
(show 'expt-near (near? (expt 2 0.5) 1.4142135623730951) (near? (expt 2 1/3) 1.2599210498948732) (near? (expt 1.5 700.25) 2.0319085310875348e123))
;; Zero to the power zero is one, and to a positive power is zero; MIT raises an error on this line.
(show 'expt-zero (map inexact (list (expt 0.0 0) (expt 2.5 0) (expt 0 2.5) (expt +inf.0 0))) (expt 0.0 0.0) (expt 0.0 2) (expt 2.5 0.0))
(show 'expt-range (expt 2.0 1024) (expt -2.0 1025) (expt 0.5 1100) (= (expt 2.0 -1074.0) (two -1074)))
;; These are the values of pow in IEEE 754; MIT loses the sign of the last.
(show 'expt-infinity (expt 2.0 +inf.0) (expt 0.5 +inf.0) (expt 2.0 -inf.0) (expt +inf.0 -1) (expt -inf.0 3) (expt -0.0 3))
