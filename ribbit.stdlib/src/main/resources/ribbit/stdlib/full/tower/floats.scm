;;; Floats, and the way between them and exact numbers. The host does only their arithmetic, so
;;; everything here gives the same result on every host.
;;;
;;; Scaling goes by 8192, a power of 2 that is one digit of any kind of big integer.

(export exact inexact exact->inexact)

;; For a literal, which is (high * 2^27 + low) * 2^exponent. It cannot use a literal itself.
(cond-expand
 (ieee-float
  (define (parts->float high low exponent)
    (##float-multiply
     (##float-add (##float-multiply (##integer->float high) (power-of-two 27)) (##integer->float low))
     (power-of-two exponent)))))

(define (power-of-two exponent)
  (let ((half (quotient exponent 2)))
    (if (zero? half)
        (##float-divide (##integer->float (if (positive? exponent) 4 (+ exponent 2))) (##integer->float 2))
        (let ((root (power-of-two half)))
          (##float-multiply (##float-multiply root root) (power-of-two (- exponent half half)))))))

(define-inline (float-less? a b) (same? (##float-compare a b) -1))

(define (float-abs x)
  (if (float-less? 0. x) x (##float-subtract 0. x)))

;; Says whether a real number is negative, or is -0.0.
(define (has-sign? x)
  (if (float? x) (float-less? (##float-add x (##float-divide 1. x)) 0.) (less-than? x 0)))

;; A float from 2^52 on has no fraction, so adding that much rounds.
(define (round-float x)
  (if (float-less? (float-abs x) 4503599627370496.)
      (let* ((shift (if (float-less? x 0.) -4503599627370496. 4503599627370496.))
             (nearest (##float-subtract (##float-add x shift) shift)))
        (if (zero? (##float-compare nearest 0.)) (##float-multiply x 0.) nearest))
      x))

(define (whole-float? x)
  (zero? (##float-compare x (round-float x))))

(define (float-top x)
  (cond ((not (whole-float? x)) (float-top (##float-multiply x 8192.)))
        ((float-less? (float-abs x) 536870912.) (##float->integer x))
        (else (let ((high (round-float (##float-divide x 8192.))))
                (add (multiply (float-top high) 8192)
                     (float-top (##float-subtract x (##float-multiply high 8192.))))))))

(define (float-bottom x)
  (if (whole-float? x) 1 (multiply (float-bottom (##float-multiply x 8192.)) 8192)))

;;; From exact numbers

(define (->float x)
  (cond ((float? x) x)
        ((small-integer? x) (##integer->float x))
        (else (fraction->float (top-part x) (bottom-part x)))))

;; An integer from 0 to 2^53 loses nothing, and one up to 2^66 is rounded only once.
(define (mantissa->float mantissa)
  (if (small-integer? mantissa)
      (##integer->float mantissa)
      (##float-add (##float-multiply (mantissa->float (divide mantissa 8192)) 8192.)
                   (##integer->float (remainder mantissa 8192)))))

;; The float nearest to a fraction whose bottom is positive.
(define (fraction->float top bottom)
  (cond ((less-than? top 0) (negate (fraction->float (negate top) bottom)))
        ((are-mantissas? top bottom) (##float-divide (mantissa->float top) (mantissa->float bottom)))
        (else (scale-fraction top bottom))))

(define-inline (are-mantissas? top bottom)
  (if-feature optimize/smallest
              #f
              (if (same? bottom 1)
                  (less-than? top 73786976294838206464)
                  (and (less-than? top 9007199254740992) (less-than? bottom 9007199254740992)))))

;; From the lengths of its terms, finds a power of 2 that gives the fraction 55 to 65 bits before the
;; point, or as many as the least float allows.
(define (scale-fraction top bottom)
  (let* ((excess (- (count-items (decimal-codes top)) (count-items (decimal-codes bottom))))
         (shift (if (< excess -305) 1074 (- 60 (quotient (* 93 excess) 28)))))
    (##float-multiply (with-scale long-fraction->float top bottom 2 shift) (power-of-two (- shift)))))

;; A short quotient is that of a subnormal, and is rounded to a whole number. To a long one, a last bit
;; adds whether anything is left over.
(define (long-fraction->float top bottom)
  (let ((whole (divide top bottom)))
    (if (less-than? whole 9007199254740992)
        (mantissa->float (round-fraction top bottom))
        (##float-multiply (mantissa->float (add (add whole whole) (if (equal-to? (multiply whole bottom) top) 0 1))) .5))))

;; Calls the receiver on the top and bottom of top / bottom * radix^scale.
(define (with-scale receiver top bottom radix scale)
  (if (negative? scale)
      (receiver top (multiply bottom (expt radix (- scale))))
      (receiver (multiply top (expt radix scale)) bottom)))

;; Says whether an exact number is too large for a float, or too small for all of one's digits.
(define (beyond-floats? x)
  (and (not (float? x))
       (not (zero? x))
       (let ((size (float-abs (->float x))))
         (or (infinite? size) (float-less? size 2.2250738585072014e-308)))))

;;; The public procedures

;; Gives `x`, as a float if the real number `model` is one.
(define-inline (as-exact-as model x)
  (if (float? model) (->float x) x))

(define (exact z)
  (cond ((float? z)
         (if (whole? (a-finite-number z 'exact))
             (float-top z)
             (needing ratios ('exact z) (fraction (float-top z) (float-bottom z)))))
        ((nonreal? z) (on-parts exact z))
        (else z)))

(define (inexact z)
  (if (nonreal? z) (on-parts inexact z) (needing ieee-float ('inexact z) (->float z))))

(define-checked (exact (z a-number)))
(define-checked (inexact (z a-number)))
(define-checked (inexact->exact (z a-number)) (exact z))
(define-checked (exact->inexact (z a-number)) (inexact z))
