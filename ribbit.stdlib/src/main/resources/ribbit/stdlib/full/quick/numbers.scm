;;; Small integers and floats.

(define-inline (has-small-divisor? a b)
  (and (small-integer? a) (small-integer? b) (less-than? 0 b)))

(define-inline (small-modulo a b)
  (let ((left (remainder a b)))
    (if (less-than? left 0) (add left b) left)))

(define-common-case (modulo a b) ((has-small-divisor? a b) (small-modulo a b))
  any-modulo (dividing modulo (modulo a b)))

(define-common-case (floor-remainder a b) ((has-small-divisor? a b) (small-modulo a b))
  any-floor-remainder (dividing floor-remainder (modulo a b)))

(define-common-case (even? n) ((small-integer? n) (zero? (remainder n 2)))
  any-even? (even? (top-part (an-integer n 'even?))))

(define-common-case (odd? n) ((small-integer? n) (not (zero? (remainder n 2))))
  any-odd? (odd? (top-part (an-integer n 'odd?))))

(define-inline (is-plain-real? x) (or (small-integer? x) (float? x)))

(define-common-case (positive? x) ((is-plain-real? x) (less-than? 0 x))
  any-positive? (less-than? 0 (a-real x 'positive?)))

(define-common-case (negative? x) ((is-plain-real? x) (less-than? x 0))
  any-negative? (less-than? (a-real x 'negative?) 0))

(define-common-case (abs x) ((is-plain-real? x) (if (less-than? 0 x) x (subtract 0 x)))
  any-abs (abs (a-real x 'abs)))

(define-common-case (zero? z) ((is-plain-real? z) (if (float? z) (equal-to? z 0) (zero? z)))
  any-zero? (equal-to? (a-number z 'zero?) 0))

(define-common-case (max a b) ((and (small-integer? a) (small-integer? b)) (if (less-than? a b) b a))
  any-max (max (a-real a 'max) (a-real b 'max)))

(define-common-case (min a b) ((and (small-integer? a) (small-integer? b)) (if (less-than? b a) b a))
  any-min (min (a-real a 'min) (a-real b 'min)))

(define-inline (number? value)
  (or (small-integer? value) (big-integer? value) (float? value) (ratio? value) (nonreal? value)))

(define-inline (beyond-integers? value)
  (and (##rib? value) (or (float? value) (ratio? value) (nonreal? value))))

(cond-expand
 ((and ieee-float (primitive ##/))
  (define-accelerated (checked-divide a b) ##/ (#f #f) (divide-numbers a b))
  (public (define-folding / checked-divide (checked-divide 1)))

  (define-common-case (sqrt z) ((and (float? z) (less-than? 0 z)) (##float-sqrt z))
    any-sqrt (square-root (a-number z 'sqrt)))

  (define-common-case (log z) ((and (float? z) (less-than? 0 z)) (##float-log z))
    any-log (log (a-number z 'log)))

  (define-common-case (exp z) ((float? z) (##float-exp z))
    any-exp (exp (a-number z 'exp)))

  (define-common-case (inexact z) ((is-plain-real? z) (if (float? z) z (##integer->float z)))
    any-inexact (inexact (a-number z 'inexact)))

  (define-common-case (exact->inexact z) ((is-plain-real? z) (if (float? z) z (##integer->float z)))
    any-exact->inexact (inexact (a-number z 'exact->inexact)))))
