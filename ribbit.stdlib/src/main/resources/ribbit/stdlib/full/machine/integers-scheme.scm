;;; Big integers in Scheme.
;;;
;;; A big integer holds a digit from 0 to 9999 and another integer, and stands for
;;; digit + 10000 * that integer. A decimal base makes printing cheap, and a product of two digits
;;; fits in 31 bits.

;; Divides by the base, rounding down.
(define (high-part number)
  (cond ((##rib? number) (##field1 number))
        ((negative? number) (- (quotient (+ number 1) digit-base) 1))
        (else (quotient number digit-base))))

(define (low-digit number)
  (if (##rib? number)
      (##field0 number)
      (- number (* (high-part number) digit-base))))

;; If the host cannot hold the sum, it is lost or wraps around, and then does not come apart into
;; the same two parts.
(define (join-digit digit high)
  (let ((small (and (small-integer? high) (+ digit (* high digit-base)))))
    (if (and small (same? (high-part small) high) (same? (low-digit small) digit))
        small
        (##rib digit high (big-integer-tag)))))

(define (one-digit? number)
  (and (small-integer? number) (zero? (quotient number digit-base))))

;; a + factor * b + carry, where `factor` and `carry` are within one digit of zero.
(define (add-scaled a b factor carry)
  (cond ((and (zero? carry) (or (zero? b) (zero? factor))) a)
        ((and (one-digit? a) (one-digit? b)) (+ a (* factor b) carry))
        (else (let* ((sum (+ (low-digit a) (* factor (low-digit b)) carry))
                     (carry (high-part sum)))
                (join-digit (- sum (* carry digit-base))
                            (add-scaled (high-part a) (high-part b) factor carry))))))

(define-inline (big-add a b) (add-scaled a b 1 0))
(define-inline (big-subtract a b) (add-scaled a b -1 0))

(define (big-multiply a b)
  (if (one-digit? b)
      (add-scaled 0 a b 0)
      (add-scaled (join-digit 0 (big-multiply a (high-part b))) a (low-digit b) 0)))

(define (digits->integer sign digits)
  (if (null? digits)
      0
      (add-scaled (join-digit 0 (digits->integer sign (cdr digits))) (car digits) sign 0)))

;; Returns the pair of quotient and remainder, for a dividend from zero up and a positive divisor.
(define (divide-naturals dividend divisor)
  (divide-by-digits dividend divisor (without-digits dividend (high-part divisor))))

;; Drops as many low digits of a natural number as the model has.
(define (without-digits number model)
  (if (zero? model) number (without-digits (high-part number) (high-part model))))

;; The quotient has no more digits than `bound`.
(define (divide-by-digits dividend divisor bound)
  (if (zero? bound)
      (cons 0 dividend)
      (let ((upper (divide-by-digits (high-part dividend) divisor (high-part bound))))
        (let reduce ((digit 0) (left (join-digit (low-digit dividend) (cdr upper))))
          (let* ((guess (guess-digit left divisor 0))
                 (rest (add-scaled left divisor (- guess) 0)))
            (if (negative? (leading-part rest))
                (cons (join-digit digit (car upper)) left)
                (reduce (+ digit guess) rest)))))))

;; Estimates a quotient that is below the base, from the leading digits. The estimate is at least 1,
;; and otherwise never too large.
(define (guess-digit dividend divisor rounding)
  (if (or (##rib? divisor) (< 99999 divisor))
      (guess-digit (high-part dividend) (high-part divisor) 1)
      (let ((guess (quotient dividend (+ divisor rounding))))
        (if (zero? guess) 1 guess))))

;; Returns the pair of quotient and remainder, rounding towards zero.
(define (big-divide dividend divisor)
  (let ((result (divide-naturals (with-sign-of dividend dividend) (with-sign-of divisor divisor))))
    (cons (with-sign-of divisor (with-sign-of dividend (car result)))
          (with-sign-of dividend (cdr result)))))

(define (big-integer->decimal number)
  (with-minus number (prepend-decimal (with-sign-of number number) '())))

;; Adding the base gives a digit its leading zeros, after a 1 that is dropped.
(define (prepend-decimal natural codes)
  (if (##rib? natural)
      (prepend-decimal (high-part natural)
                       (cdr (prepend-digits (+ (low-digit natural) digit-base) 10 codes)))
      (prepend-digits natural 10 codes)))
