;;; Roots and powers, which are exact wherever they can be. The library's own sqrt and expt work on
;;; integers: one rounds down, and the other multiplies.

(export exact-integer-sqrt)

(define-checked (exact-integer-sqrt (n a-number))
  (if (or (beyond-integers? n) (less-than? n 0))
      (expected (words "an exact integer that is not negative") n 'exact-integer-sqrt))
  (let ((root (sqrt n)))
    (two-values root (subtract n (square root)))))

;; The root of an exact number if that is rational. Otherwise it is less, and for a number that is
;; beyond floats, by less than a float would show.
(define (rough-root x)
  (fraction (sqrt (multiply (top-part x) (bottom-part x))) (bottom-part x)))

(define (square-root z)
  (cond ((nonreal? z) (complex-root z))
        ((less-than? z 0) (needing complex ('sqrt z) (rectangular 0 (square-root (negate z)))))
        ((float? z) (##float-sqrt z))
        (else (let ((root (rough-root z)))
                (if (equal-to? (square root) z)
                    root
                    (needing ieee-float ('sqrt z)
                      (if (beyond-floats? z) (->float root) (##float-sqrt (->float z)))))))))

;; Finds the larger part first, since that takes no difference.
(define (complex-root z)
  (let* ((x (real-part z))
         (y (imag-part z))
         (scale (scale-of z))
         (scaled (divide-numbers z scale))
         (larger (multiply (square-root scale) (square-root (halve (add (abs (real-part scaled)) (magnitude scaled))))))
         (smaller (if (or (equal-to? y 0) (infinite? y)) y (divide-numbers y (add larger larger)))))
    (cond ((not (less-than? x 0)) (rectangular larger smaller))
          ((has-sign? y) (rectangular (negate smaller) (negate larger)))
          (else (rectangular smaller larger)))))

(define (halve z) (divide-numbers z 2))

(define-checked (sqrt (z a-number)) (square-root z))

;;; Powers

;; The root of a natural number, rounded down, a bit at a time. Its degree may be huge, so it is
;; first compared with the number's length.
(define (integer-root n degree)
  (if (less-than? (* 4 (count-items (decimal-codes n))) degree)
      (min n 1)
      (let ((step (expt 2 degree)))
        (let next ((n n))
          (if (zero? n)
              0
              (let ((odd (add (multiply 2 (next (divide n step))) 1)))
                (if (less-than? n (expt odd degree)) (subtract odd 1) odd)))))))

;; The principal root of an exact number if that is exact, or #f.
(define (exact-root z degree)
  (let ((root (cond ((same? degree 2) (square-root z))
                    ((or (nonreal? z) (less-than? z 0))
                     (if-feature (and complex ieee-float ratios) (guess-root z degree) 0))
                    (else (fraction (integer-root (top-part z) degree) (integer-root (bottom-part z) degree))))))
    (and (exact? root) (equal-to? (expt root degree) z) root)))

;; Times the denominators of z, an exact root has integer parts, which floats find if they are short.
(define (guess-root z degree)
  (let* ((scale (shared-bottom (real-part z) (imag-part z)))
         (rough (multiply scale (exp (divide-numbers (log z) degree)))))
    (if (and (less-than? degree 100) (finite? rough))
        (divide-numbers (exact (on-parts round rough)) scale)
        0)))

;; The exponent is an exact integer that is not negative.
(define (natural-power z exponent)
  (if (float? z) (real-power z exponent) (expt z exponent)))

(define (integer-power z exponent)
  (let ((size (abs exponent)))
    (cond ((zero? z)
           (if (less-than? exponent 0)
               (fail-on 'expt (words "division by zero: ") (list 'expt z exponent))))
          ((not (or (nonreal? z) (same? (abs z) 1))) (a-size size 'expt)))
    (if (less-than? exponent 0) (reciprocal (expt z size)) (expt z size))))

;; The result is real: the base has no sign, or else the exponent no fraction.
(define (real-power x y)
  (cond ((or (equal-to? y 0) (equal-to? x 1)) 1.)
        ((same? y 2) (square x))
        ((has-sign? x)
         (let ((size (real-power (negate x) y)))
           (if (and (whole? y) (odd? (top-part y))) (negate size) size)))
        (else (##float-power (->float x) (->float y)))))

(define (power-of-any-real x y)
  (if (beyond-floats? x)
      (multiply (real-power (if (has-sign? x) -1 1) y) (power-of-any-real (rough-root (abs x)) (multiply 2. y)))
      (real-power x y)))

(define-inline (is-plain-power? z w)
  (and (are-floats? z w) (float-less? 0. z) (not (zero? (##float-compare z 1.))) (not (zero? (##float-compare w 0.)))))

(define (power z w)
  (cond ((is-plain-power? z w) (##float-power z w))
        ((and (integer? w) (not (float? z))) (integer-power z w))
        ((and (ratio? w) (exact? z) (exact-root z (bottom-part w)))
         => (lambda (root) (integer-power root (top-part w))))
        ((and (either-nonreal? z w) (equal-to? z 0)) (power (real-part z) (real-part w)))
        ((or (either-nonreal? z w) (and (less-than? z 0) (less-than? (floor w) w)))
         (needing complex ('expt z w)
           (if (equal-to? (add w w) 1) (square-root (inexact z)) (exp (multiply w (log z))))))
        (else (needing ieee-float ('expt z w) (power-of-any-real z w)))))

(define-checked (expt (z a-number) (w a-number)) (power z w))

;; An exponent that is written out needs no other kind of number.
(public (define-expander (expt form expand)
          (if (and (list? form)
                   (= (length form) 3)
                   (exact-integer? (caddr form))
                   (<= 0 (caddr form) 1000000))
              (expand `(natural-power (a-number ,(cadr form) 'expt) ,(caddr form)))
              form)))
