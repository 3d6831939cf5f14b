;;; Exact ratios, and any finite real number as a fraction of two exact integers.

;; For a literal.
(cond-expand (ratios (define (make-ratio top bottom) (##rib top bottom (ratio-tag)))))

;; A float's fraction need not be in its lowest terms.
(define (top-part x)
  (cond ((ratio? x) (##field0 x))
        ((float? x) (float-top x))
        (else x)))

(define (bottom-part x)
  (cond ((ratio? x) (##field1 x))
        ((float? x) (float-bottom x))
        (else 1)))

;; The top of `a`, over the bottom that it shares with `b`.
(define (cross a b) (multiply (top-part a) (bottom-part b)))
(define (shared-bottom a b) (multiply (bottom-part a) (bottom-part b)))

;; The quotient of two integers, of which the second is not 0. Without ratios it may be a float.
(define (fraction top bottom)
  (cond ((zero? (remainder top bottom)) (divide top bottom))
        ((less-than? bottom 0) (fraction (subtract 0 top) (subtract 0 bottom)))
        (else (if-feature (or ratios (not ieee-float))
                          (needing ratios ('/ top bottom)
                            (let ((common (gcd-two top bottom)))
                              (##rib (divide top common) (divide bottom common) (ratio-tag))))
                          (fraction->float top bottom)))))

(define-inline (add-fractions operation a b)
  (fraction (operation (cross a b) (cross b a)) (shared-bottom a b)))

(define-inline (multiply-fractions a b)
  (fraction (multiply (top-part a) (top-part b)) (shared-bottom a b)))

;; The integer nearest to a fraction whose bottom is positive. A tie goes to the even one.
(define (round-fraction top bottom)
  (if (less-than? top 0)
      (subtract 0 (round-fraction (subtract 0 top) bottom))
      (let* ((whole (divide top bottom))
             (excess (subtract (add top top) (multiply (add (add whole whole) 1) bottom))))
        (if (if (zero? excess) (odd? whole) (less-than? 0 excess)) (add whole 1) whole))))

;;; These look for common factors in the operands, which are shorter than the result.

(cond-expand
 ((and ratios (not optimize/smallest))
  (define (from-lowest-terms top bottom)
    (if (or (same? bottom 1) (zero? top)) top (make-ratio top bottom)))

  (define (add-fractions operation a b)
    (let* ((common (gcd-two (bottom-part a) (bottom-part b)))
           (part (divide (bottom-part a) common))
           (top (operation (multiply (top-part a) (divide (bottom-part b) common)) (multiply (top-part b) part)))
           (left (gcd-two top common)))
      (from-lowest-terms (divide top left) (multiply part (divide (bottom-part b) left)))))

  (define (multiply-fractions a b)
    (let ((one (gcd-two (top-part a) (bottom-part b)))
          (other (gcd-two (top-part b) (bottom-part a))))
      (from-lowest-terms (multiply (divide (top-part a) one) (divide (top-part b) other))
                         (multiply (divide (bottom-part a) other) (divide (bottom-part b) one)))))))
