;;; Section 6.2, on exact and inexact complex numbers.
(import (scheme base) (scheme complex) (scheme inexact) (scheme write))

(define (show . items) (write items) (newline))
;; An exact number is shown as the list of its parts, and any number as that list made inexact.
(define (parts z) (list (real-part z) (imag-part z)))
(define (exacts . zs) (map parts zs))
(define (inexacts . zs) (map (lambda (z) (map inexact (parts z))) zs))
(define (size z) (+ (abs (real-part z)) (abs (imag-part z))))
(define (near? z w) (<= (size (- z w)) (* 1e-12 (size w))))
(define (near f zs ws) (map (lambda (z w) (near? (f z) w)) zs ws))
(define pi 3.141592653589793)
(define big (expt 10 25))

;; Construction. An exact zero for the imaginary part makes a real.
(show 'rectangular (exacts (make-rectangular 2 -5) (make-rectangular 0 1/3) (make-rectangular big -1) -7))
(show 'rectangular-inexact (inexacts (make-rectangular 1.5 -2.5) (make-rectangular 1 0.5) (make-rectangular 0.5 1/4)))
(show 'rectangular-real (make-rectangular 4 0) (make-rectangular 2.5 0) (real-part 2.5) (zero? (imag-part 2.5)))
(show 'polar (near? (make-polar 2 (/ pi 2)) +2i) (near? (make-polar 1 pi) -1) (near? (make-polar -2 1) -1.0806046117362795-1.682941969615793i))
(show 'polar-zero (= (make-polar 3 0) 3) (zero? (make-polar 0 1)) (near? (angle (make-polar 2 7)) (- 7 (* 2 pi))))

;; Predicates. A number with an inexact zero for its imaginary part is not real.
(define kinds (list number? complex? real? rational? integer? exact-integer? exact? inexact?))
(for-each (lambda (z) (show 'kind (map (lambda (is?) (is? z)) kinds))) '(2+3i +i 1/2-1/3i 2+0i 2.5+0i 2.0+3.0i))
;; The report's example has (real? -2.5+0.0i) false; MIT has it true.
(show 'inexact-zero-part (real? 2.5+0.0i) (rational? 2.5+0.0i) (integer? 2.0+0.0i) (inexact? 1+2.0i))
(show 'zero (map zero? '(0+0i 0.0+0.0i -0.0-0.0i +i 1.0+0.0i 0.0+1e-300i)))
(for-each (lambda (z) (show 'finite (finite? z) (infinite? z) (nan? z)))
          '(1+2i 1.5+2.5i 1.0+inf.0i -inf.0+1.0i 1.0+nan.0i +nan.0+1.0i))
(show '= (= 1+2i 1+2i 1.0+2.0i) (= 1+2i 1-2i) (= 1+2i 2+2i) (= 1+2i 1) (= 2 2.0+0.0i) (= 1.0+0.0i 1.0-0.0i))
(show '=-exactly (= 1/2+1/4i 0.5+0.25i) (= 1+1/10i 1.0+0.1i) (let ((z 1.0+nan.0i)) (= z z)))
(show 'eqv (eqv? 1+2i (make-rectangular 1 2)) (eqv? 1+2i 1-2i) (eqv? 1+2i 1.0+2.0i) (eqv? 3+0i 3))
(show 'eqv-inexact (eqv? 1.5+2.5i (make-rectangular 1.5 2.5)) (eqv? 1.0+0.0i (make-rectangular 1.0 -0.0)))
(show 'equal (equal? '(#(1/2+i)) (list (vector (/ 1+2i 2)))) (equal? 1+2i '(1 . 2)) (equal? 1+2i 1.0+2.0i))
(show 'search (length (memv (* +i 2) '(2 +2i -2i))) (cdr (assv (- +i) '((+i . up) (-i . down))))
      (case (+ 1 +i) ((1.0+1.0i) 'inexact) ((1+i) 'exact) (else 'other)))
(show 'convert (exacts (exact 1.5-0.25i) (exact 2.0+3.0i)) (exact 2.0+0.0i) (parts (inexact 1/2-3i)))

;; Exact arithmetic.
(show '+ (exacts (+ 1+2i) (+ 1+2i 3-5i) (+ 1+2i 1/2) (+ 3 +i) (+ 1/2+1/3i 1/3+1/2i +i)))
(show '- (exacts (- 1-2i) (- 1+2i 3-5i) (- 1 +i) (- 1+2i 1) (- 5+5i 1+i +2i)))
(show '* (exacts (* 1+2i 3-5i) (* 1/2 4+3i) (* 4+3i -2) (* +i +i +i) (square 2-3i)))
(show '/ (exacts (/ +i) (/ 3+4i) (/ 13+i 1+2i) (/ 1+2i 3-5i) (/ 4+3i 2) (/ 5 1-2i) (/ 8 1+i 1+i)))
(show 'to-real (+ 1+2i 1-2i) (- 1/2+i +i) (* 3+4i 3-4i) (* +i +i) (/ 2+4i 1+2i) (* 0 1+i) (/ 0 1+i))
(show 'to-integer (exact-integer? (* 1+i 1-i)) (< (square +i) 0) (vector-ref '#(a b c) (* 1+i 1-i)))
(let ((z (make-rectangular big 1))) (show 'big (parts (square z)) (eqv? (/ (* z 3-7i) z) 3-7i)))

;; Inexact arithmetic.
(show 'inexact+ (inexacts (+ 1.5+2.0i 0.25-3.0i) (+ 1+2i 0.5) (- 1.5+2.5i 1/2+i) (- 1.5-2.5i)))
(show 'inexact* (inexacts (* 1.5+2.0i 2.0-4.0i) (* 2.0 1+3i) (* 1.5+2.5i +i) (/ 3.0+5.0i 2)))
(show 'inexact/ (near? (/ 1.0+2.0i 3.0-5.0i) -7/34+11/34i) (near? (/ 3.0+4.0i) 3/25-4/25i) (near? (/ 2.0 1+i) 1-i))
(show 'contagion (map inexact? (list (+ 1+2i 0.5) (* 1+2i 2.0) (/ 1.0+1.0i 1+i) (- 1.0+2.0i +2i))))
;; The squares of these parts are outside the range of doubles.
(show 'wide/ (near? (/ 1e300+1e300i 1e100+1e100i) 1e200) (near? (/ 1e-300+1e-300i 4e-300+4e-300i) 0.25)
      (near? (/ 1e308+1e308i 3+4i) 2.8e307-4e306i))
(show 'wide-roots (near sqrt '(1.7e308+1.7e308i 1e-320+1e-320i) '(1.4325088230154573e154+5.933645827121221e153i 1.0986779977260263e-160+4.5508732733903664e-161i))
      (near log '(1e308+1.7e308i) '(709.8754132209812+1.039072259536091i)) (map infinite? (parts (sqrt 1+inf.0i))))
(show 'scaled/ (near? (/ 1e200+2e200i 1e200+1e200i) 1.5+0.5i) (near? (/ 1e-200+2e-200i 1e-200+1e-200i) 1.5+0.5i))
(show 'scaled-magnitude (near magnitude '(3e200+4e200i 3e-200-4e-200i) '(5e200 5e-200)))
(show 'scaled-sqrt (near sqrt '(3e200+4e200i -3e-200+4e-200i) '(2e100+1e100i 1e-100+2e-100i)))

;; Magnitude and angle.
(show 'magnitude (map magnitude (list 3+4i -5-12i -7i 3/5+4/5i -6 (* big 8+15i))))
(show 'magnitude-inexact (magnitude -2.5) (magnitude 1.0-inf.0i) (near magnitude '(1+i 1.5-2.0i)
                                                                       '(1.4142135623730951 2.5)))
(show 'angle (near angle '(1+i +2i -1+i -3 -2.5 -1-i -i 1.0-1.0i)
                   (map (lambda (k) (* k pi)) '(1/4 1/2 3/4 1 1 -3/4 -1/2 -1/4))))
(show 'angle-axis (zero? (angle 3)) (zero? (angle 2.5)) (near angle '(-1.0+0.0i -1.0-0.0i) (list pi (- pi))))

;; The principal root has a positive real part, or a zero one and a non-negative imaginary part.
(show 'sqrt-negative (exacts (sqrt -1) (sqrt -4) (sqrt -9/25) (sqrt (- (square big)))))
;; A root with rational parts is exact; the report also allows the inexact ones of Guile and MIT.
(show 'sqrt-exact (exacts (sqrt 3+4i) (sqrt 3-4i) (sqrt -3+4i) (sqrt -3-4i) (sqrt +2i) (sqrt -1/2i) (sqrt 2+3/2i)))
(show 'sqrt-inexact (near sqrt '(-2 -6.25 +i -1.5-2.5i)
                          '(0.0+1.4142135623730951i 0.0+2.5i 0.7071067811865476+0.7071067811865476i 0.8412716408576514-1.4858458781822983i)))
(show 'sqrt-cut (near sqrt '(-4.0+0.0i -4.0+1e-20i -4.0-1e-20i) '(+2i +2i -2i)) (zero? (real-part (sqrt -2.0))))
;; The smaller part is accurate too, which it is not in MIT.
(show 'sqrt-small-part (near? (imag-part (sqrt 4.0+1e-20i)) 2.5e-21) (near? (real-part (sqrt -4.0+1e-20i)) 2.5e-21))

;; Powers.
(show 'expt-i (map (lambda (n) (parts (expt +i n))) '(0 1 2 3 4 -1 1001)))
(show 'expt-exact (exacts (expt 1+i 10) (expt 2-i 5) (expt 1+i -3) (expt 1/2+1/3i 2) (expt 1+2i 40)))
(show 'expt-roots (exacts (expt -4 1/2) (expt -9/4 3/2) (expt -4 -1/2) (expt 3+4i 1/2) (expt -4 1/4)))
;; The principal cube root is exactly 2+i; Guile, MIT and Gambit give an approximation.
(show 'expt-cube-root (exacts (expt 2+11i 1/3)))
(show 'expt-principal (near? (expt -8 1/3) 1.0+1.7320508075688772i) (near? (expt -2.0 0.5) 0.0+1.4142135623730951i))
(show 'expt-complex (near? (expt +i +i) 0.2078795763507619) (near? (expt 2 1+i) 1.5384778027279442+1.2779225526272695i))
(show 'expt-inexact (near? (expt 1.0+1.0i 10) +32i) (near? (expt 1.5-2.0i -0.5+3.0i) -10.18812519883814-0.7238288811768443i))
(show 'expt-zero (zero? (expt 0 2+i)) (= (expt 1.5+2.5i 0) 1) (= (expt 1 2+i) 1))

;; The imaginary part of a logarithm is from -pi to pi, and the sign of a zero picks the side of the cut.
(show 'exp (near exp '(+i 1+2i -2.5-4.0i)
                 '(0.5403023058681398+0.8414709848078965i -1.1312043837568135+2.4717266720048188i -0.05365433571910981+0.06212213178591446i)) (near? (exp (* pi +i)) -1))
(show 'log (near log '(+i 3+4i -1.5-2.5i)
                 '(0.0+1.5707963267948966i 1.6094379124341003+0.9272952180016122i 1.0700330817481354-2.1112158270654806i)))
(show 'log-negative (near log '(-1 -1/2 -10.0)
                          '(0.0+3.141592653589793i -0.6931471805599453+3.141592653589793i 2.302585092994046+3.141592653589793i)))
(show 'log-cut (near log '(-1.0+0.0i -1.0-0.0i -1.0-1e-20i) (list (* pi +i) (* pi -i) (* pi -i))))
(show 'log-base (near? (log -1 +i) 2) (near? (log -8 2) 3.0+4.532360141827194i))
;; The logarithm is finite beyond the range of doubles; MIT misses the second.
(show 'log-large (near log '(1e300+1e300i)
                       '(691.1221014884936+0.7853981633974483i)) (near? (log (- (expt 10 400))) 921.0340371976183+3.141592653589793i))

;; Trigonometric functions.
(show 'sin (near sin '(+i 1+2i -2.5-0.5i)
                 '(0.0+1.1752011936438014i 3.165778513216168+1.9596010414216058i -0.6748527291443561+0.4174721770877947i)))
(show 'cos (near cos '(+i 1+2i -2.5-0.5i)
                 '(1.5430806348152437 2.0327230070196656-3.0518977991518i -0.9033903427500408-0.3118610247613492i)))
(show 'tan (near tan '(+i 1+2i -2.5-0.5i)
                 '(0.0+0.7615941559557649i 0.03381282607989669+1.0147936161466335i 0.5249366599491873-0.643331497240894i)))
(define quadrants '(2+3i -0.5+0.25i -2.0-1.5i 1/2-3i))
(show 'asin (near asin quadrants
                  '(0.5706527843210994+1.9833870299165355i -0.5016088532755008+0.2813960562452928i -0.8877651461839051-1.6004100552346137i 0.15700459478894233-1.8301947623375088i)))
(show 'acos (near acos quadrants
                  '(1.0001435424737972-1.9833870299165355i 2.0724051800703975-0.2813960562452928i 2.458561472978802+1.6004100552346137i 1.4137917320059543+1.8301947623375088i)))
(show 'atan (near atan quadrants
                  '(1.4099210495965755+0.22907268296853878i -0.4842544903299662+0.20058661813123432i -1.2452579660726568-0.22008968066202292i 1.5104844925048453-0.33529348145985527i)))
(show 'inverses (near (lambda (z) (sin (asin z))) quadrants quadrants) (near (lambda (z) (tan (atan z))) quadrants quadrants))

;; On a cut the value is that of the report's formula: asin z = -i log(iz + sqrt(1 - z^2)),
;; acos z = pi/2 - asin z, atan z = (log(1 + iz) - log(1 - iz)) / 2i.
(show 'asin-on-cut (near asin '(2 -2)
                         '(1.5707963267948966-1.3169578969248168i -1.5707963267948966+1.3169578969248168i)))
(show 'acos-on-cut (near acos '(2 -2) '(0.0+1.3169578969248168i 3.141592653589793-1.3169578969248168i)))
;; The formula gives -2i a negative real part; MIT differs.
(show 'atan-on-cut (near atan '(+2i -2i) '(1.5707963267948966+0.5493061443340549i -1.5707963267948966-0.5493061443340549i)))
(show 'asin-beside-cut (near asin '(2.0+1e-9i 2.0-1e-9i)
                             '(1.5707963262175464+1.3169578969248168i 1.5707963262175464-1.3169578969248168i)))
(show 'acos-beside-cut (near acos '(-2.0+1e-9i -2.0-1e-9i)
                             '(3.141592653012443-1.3169578969248168i 3.141592653012443+1.3169578969248168i)))
(show 'atan-beside-cut (near atan '(1e-9+2.0i -1e-9+2.0i)
                             '(1.5707963264615632+0.5493061443340549i -1.5707963264615632+0.5493061443340549i)))
(show 'imaginary-axis (near asin '(+2i) '(0.0+1.4436354751788103i)) (near atan '(+1/2i) '(0.0+0.5493061443340549i)))
