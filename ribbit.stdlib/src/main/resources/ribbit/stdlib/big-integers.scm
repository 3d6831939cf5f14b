;;; Integers of any size, for the checked build.
;;;
;;; A big integer holds a digit from 0 to 9999 and another integer, and stands for
;;; digit + 10000 * that integer. An integer that the host can hold is never big, so each has one
;;; form, and the sign is that of the small integer at the end. A decimal base makes printing cheap,
;;; and a product of two digits fits in 31 bits.
;;;
;;; A host may have primitives for this, and a form of its own. Field 1 of that has the number's sign.

(define digit-base 10000)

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
  (use-feature big-integers)
  (let ((small (and (small-integer? high) (+ digit (* high digit-base)))))
    (if (and small (same? (high-part small) high) (same? (low-digit small) digit))
        small
        (##rib digit high big-integer-tag))))

(define (one-digit? number)
  (and (small-integer? number) (zero? (quotient number digit-base))))

;; a + factor * b + carry, where `factor` and `carry` are within one digit of zero.
(define (add-scaled a b factor carry)
  (cond ((and (zero? b) (zero? carry)) a)
        ((and (one-digit? a) (one-digit? b)) (+ a (* factor b) carry))
        (else (let* ((sum (+ (low-digit a) (* factor (low-digit b)) carry))
                     (carry (high-part sum)))
                (join-digit (- sum (* carry digit-base))
                            (add-scaled (high-part a) (high-part b) factor carry))))))

;; Returns a small integer with the sign of `number`.
(define (leading-part number)
  (if (##rib? number) (leading-part (##field1 number)) number))

(define-inline (big-add a b) (if-host-has-digits (##big-add a b) (add-scaled a b 1 0)))
(define-inline (big-subtract a b) (if-host-has-digits (##big-subtract a b) (add-scaled a b -1 0)))

;; Returns a small integer with the sign of a - b.
(define (big-compare a b)
  (leading-part (big-subtract a b)))

;; What the compiler calls for a literal. The digits start from the least significant.
(define (digits->integer sign digits)
  (if (null? digits)
      0
      (let ((high (digits->integer sign (cdr digits))))
        (if-host-has-big-integers
         (add (multiply high digit-base) (* sign (car digits)))
         (if-host-has-digits (##big-add (##big-multiply high digit-base) (* sign (car digits)))
                             (add-scaled (join-digit 0 high) (car digits) sign 0))))))

(define (big-multiply a b)
  (if-host-has-digits
   (##big-multiply a b)
   (if (one-digit? b)
       (add-scaled 0 a b 0)
       (add-scaled (join-digit 0 (big-multiply a (high-part b))) a (low-digit b) 0))))

(define (with-sign-of sign number)
  (if (negative? (leading-part sign)) (big-subtract 0 number) number))

;; Returns the pair of quotient and remainder, for a dividend from zero up and a positive divisor.
(define (divide-naturals dividend divisor)
  (if (zero? dividend)
      (cons 0 0)
      (let ((upper (divide-naturals (high-part dividend) divisor)))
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
  (if-host-has-digits
   (##big-divide dividend divisor)
   (let ((result (divide-naturals (with-sign-of dividend dividend) (with-sign-of divisor divisor))))
     (cons (with-sign-of divisor (with-sign-of dividend (car result)))
           (with-sign-of dividend (cdr result))))))

(define (with-minus number codes)
  (if (negative? (leading-part number)) (cons (code #\-) codes) codes))

(define (big-integer->decimal number)
  (if-host-has-digits (grouped-codes number 10 100000000)
                      (with-minus number (prepend-decimal (with-sign-of number number) '()))))

;; Adding the base gives a digit its leading zeros, after a 1 that is dropped.
(define (prepend-decimal natural codes)
  (if (##rib? natural)
      (prepend-decimal (high-part natural)
                       (cdr (prepend-digits (+ (low-digit natural) digit-base) 10 codes)))
      (prepend-digits natural 10 codes)))

(define (big-integer->codes number radix)
  (if (same? radix 10)
      (big-integer->decimal number)
      ;; A divisor below 100000 needs no second guess.
      (grouped-codes number radix (* radix radix radix))))

;; `group` is a power of the radix.
(define (grouped-codes number radix group)
  (let next ((natural (with-sign-of number number)) (codes '()))
    (if (##rib? natural)
        (let ((parts (if-host-has-digits (##big-divide natural group) (divide-naturals natural group))))
          (next (car parts) (cdr (prepend-digits (+ (cdr parts) group) radix codes))))
        (with-minus number (prepend-digits natural radix codes)))))
