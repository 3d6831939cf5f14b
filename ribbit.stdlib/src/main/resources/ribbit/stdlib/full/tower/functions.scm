;;; The transcendental functions. The host does them on floats, where the result is real.

(export exp log sin cos tan asin acos atan)

;; Defines a function, from the one place where it is exact, where it is complex, and a primitive.
(define-syntax define-function
  (syntax-rules ()
    ((_ (name z) (point value) (is-complex for-complex) for-real)
     (begin (define (name z)
              (cond ((same? z point) value)
                    (is-complex (needing complex ('name z) for-complex))
                    (else (needing ieee-float ('name z) for-real))))
            (define-checked (name (z a-number)))))))

(define-function (exp z) (0 1)
  ((nonreal? z) (polar (exp (real-part z)) (imag-part z)))
  (##float-exp (->float z)))

(define-function (log z) (1 0)
  ((or (nonreal? z) (has-sign? z))
   (let ((scale (scale-of z)))
     (rectangular (add (log (magnitude (divide-numbers z scale))) (log scale)) (angle z))))
  (if (beyond-floats? z) (multiply 2 (log (rough-root z))) (##float-log (->float z))))

(define-function (sin z) (0 0)
  ((nonreal? z) (complex-sine (sin (real-part z)) (cos (real-part z)) (imag-part z)))
  (of-angle ##float-sin (->float z)))

(define-function (cos z) (0 1)
  ((nonreal? z) (complex-sine (cos (real-part z)) (negate (sin (real-part z))) (imag-part z)))
  (of-angle ##float-cos (->float z)))

(define-function (tan z) (0 0)
  ((nonreal? z) (complex-tangent (real-part z) (max -300 (min (imag-part z) 300))))
  (of-angle ##float-tan (->float z)))

(define-function (asin z) (0 0)
  ((beyond-one? z) (complex-arc z (lambda (above below) (arc-tangent (real-part z) (real-part (multiply above below))))))
  (##float-asin (->float z)))

(define-function (acos z) (1 0)
  ((beyond-one? z)
   (conjugate (complex-arc z (lambda (above below) (multiply 2 (arc-tangent (real-part below) (real-part above)))))))
  (##float-acos (->float z)))

(define-function (atan z) (0 0)
  ((nonreal? z) (complex-arc-tangent (real-part z) (imag-part z)))
  (arc-tangent z 1))

;; The angle of the point (x, y).
(define (arc-tangent y x)
  (if (and (zero? y) (not (has-sign? x)))
      0
      (needing ieee-float ('atan y x)
        (cond ((beyond-floats? x) (arc-tangent (slope y (abs x)) (if (has-sign? x) -1 1)))
              ((and (zero? x) (equal-to? y 0)) (arc-tangent (##float-divide 1. y) x))
              (else (##float-atan (->float y) (->float x)))))))

;; Divides by an exact number without rounding that, and without making a ratio.
(define (slope y x)
  (if (and (finite? y) (not (equal-to? y 0))) (fraction->float (cross y x) (cross x y)) y))

(define-checked (log (z a-number) (base anything absent))
  (if (same? base absent) (log z) (divide-numbers (log z) (log (a-number base 'log)))))

(define-checked (atan (y a-number) (x anything absent))
  (if (same? x absent) (atan y) (arc-tangent (a-real y 'atan) (a-real x 'atan))))

(public (define-shortcuts atan
          ((z) (atan (a-number z 'atan)))
          ((y x) (arc-tangent (a-real y 'atan) (a-real x 'atan)))))

;;; Large angles

(define-syntax of-angle
  (syntax-rules ()
    ((_ primitive x) (if-feature rough-angles (let ((turn x)) (mended turn (primitive turn))) (primitive x)))))

;; A host with rough angles may lose digits where a large one is very near a multiple of pi/2. There,
;; the size of the result is that distance, or its reciprocal.
(define (mended x rough)
  (let ((size (abs rough)))
    (if (and (float-less? 1e6 (abs x)) (or (float-less? size 1e-12) (float-less? 1e12 size)))
        (let* ((unit (expt 2 1200))
               (right (right-angle unit))
               (scaled (divide (multiply (float-top x) unit) (float-bottom x)))
               (distance (abs (subtract scaled (multiply (round-fraction scaled right) right))))
               (better (if (float-less? size 1.) (fraction->float distance unit) (fraction->float unit distance))))
          (if (has-sign? rough) (negate better) better))
        rough)))

;; About pi/2 times a large integer, as 1 + 1/3 + (1/3)(2/5) + ...
(define (right-angle unit)
  (do ((n 1 (+ n 1))
       (term unit (divide (multiply term n) (+ n n 1)))
       (sum 0 (add sum term)))
      ((zero? term) sum)))

;;; Complex results, by formulas that stay accurate near 0 and keep to R7RS's branch cuts

(define (beyond-one? z)
  (or (nonreal? z) (less-than? 1 (abs z))))

;; log(1 + x). Dividing by what was really added makes up for the rounding of the sum.
(define (log-one-plus x)
  (let ((sum (add 1 x)))
    (cond ((equal-to? sum 1) x)
          ((equal-to? sum x) (log x))
          (else (multiply (log sum) (divide-numbers x (subtract sum 1)))))))

;; Near 0 the difference would lose digits, and two terms of the series are enough.
(define (hyperbolic-sine x)
  (if (less-than? (abs (multiply x 1000)) 1)
      (add x (divide-numbers (multiply x (square x)) 6))
      (halve (subtract (exp x) (exp (negate x))))))

(define (hyperbolic-cosine x)
  (halve (add (exp x) (exp (negate x)))))

(define (hyperbolic-arc-sine x)
  (if (has-sign? x)
      (negate (hyperbolic-arc-sine (negate x)))
      (log-one-plus (add x (multiply x (divide-numbers x (add 1 (magnitude (rectangular 1 x)))))))))

;; The sine or cosine of x + iy, from that function and its derivative at x.
(define (complex-sine value slope y)
  (add (multiply value (hyperbolic-cosine y)) (multiply slope (rectangular 0 (hyperbolic-sine y)))))

(define (complex-tangent x y)
  (divide-numbers (rectangular (multiply (sin x) (cos x)) (multiply (hyperbolic-sine y) (hyperbolic-cosine y)))
                  (add (square (cos x)) (square (hyperbolic-sine y)))))

;; Kahan's way to the arc sine and cosine, from the roots of 1 + z and 1 - z.
(define (complex-arc z find-real-part)
  (let ((above (square-root (subtract z -1)))
        (below (square-root (negate (subtract z 1)))))
    (rectangular (find-real-part above below)
                 (hyperbolic-arc-sine (imag-part (multiply (conjugate below) above))))))

(define (complex-arc-tangent x y)
  (if (has-sign? y)
      (negate (complex-arc-tangent (negate x) (negate y)))
      (let ((distance (magnitude (rectangular x (subtract 1 y)))))
        (halve (rectangular (add (arc-tangent x (subtract 1 y)) (arc-tangent x (add 1 y)))
                            (halve (log-one-plus (multiply (divide-numbers y (inexact distance))
                                                           (divide-numbers 4 (inexact distance))))))))))
