;;; The integers and simple fractions near a real number.

(define (round x)
  (cond ((float? x) (round-float x))
        ((ratio? x) (round-fraction (top-part x) (bottom-part x)))
        (else x)))

(define (floor x)
  (if (beyond-integers? x)
      (let ((nearest (round x)))
        (if (less-than? x nearest) (subtract nearest 1) nearest))
      x))

(define (ceiling x)
  (if (beyond-integers? x) (negate (floor (negate x))) x))

(define (truncate x)
  (if (and (beyond-integers? x) (less-than? x 0)) (ceiling x) (floor x)))

(define-each-checked (floor ceiling truncate round) (x a-real))

(define (lowest-term part x)
  (as-exact-as x (divide part (gcd-two (top-part x) (bottom-part x)))))

(define-checked (numerator x)
  (if (float? (a-rational x 'numerator)) (lowest-term (top-part x) x) (top-part x)))

(define-checked (denominator x)
  (if (float? (a-rational x 'denominator)) (lowest-term (bottom-part x) x) (bottom-part x)))

;; The simplest rational between two exact ones, by their continued fractions.
(define (simplest-between low high)
  (let ((whole (subtract (ceiling low) 1)))
    (cond ((less-than? high 0) (negate (simplest-between (negate high) (negate low))))
          ((less-than? whole 0) 0)
          ((and (ratio? high) (less-than? high (add whole 1)))
           (add whole (reciprocal (simplest-between (reciprocal (subtract high whole))
                                                    (reciprocal (subtract low whole))))))
          (else (add whole 1)))))

(define (reciprocal z) (divide-numbers 1 z))

(define (rationalize x tolerance)
  (let ((slack (abs tolerance)))
    (if (either-float? x slack)
        (if (and (finite? x) (finite? slack))
            (->float (rationalize (exact x) (exact slack)))
            (divide-numbers x (->float slack)))
        (simplest-between (subtract x slack) (add x slack)))))

(define-checked (rationalize (x a-real) (tolerance a-real)))
