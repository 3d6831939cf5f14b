;;; What is the same wherever a big integer is a rib. An integer that the host can hold is never
;;; big, so each has one form, and field 1 of a big one is an integer of the same sign.

(define digit-base 10000)

;; Returns a small integer with the sign of `number`.
(define (leading-part number)
  (if (##rib? number) (leading-part (##field1 number)) number))

(define (big-compare a b)
  (leading-part (big-subtract a b)))

(define-inline (big-quotient a b) (car (big-divide a b)))
(define-inline (big-remainder a b) (cdr (big-divide a b)))

(define (with-sign-of sign number)
  (if (negative? (leading-part sign)) (big-subtract 0 number) number))

(define (with-minus number codes)
  (if (negative? (leading-part number)) (cons (code #\-) codes) codes))

;; Needs no division of big integers, where they are made of decimal digits.
(define (decimal-codes number)
  (if (big-integer? number) (big-integer->decimal number) (prepend-digits number 10 '())))

;; A divisor below 100000 needs no second guess.
(define (integer->codes number radix)
  (cond ((not (big-integer? number)) (prepend-digits number radix '()))
        ((same? radix 10) (big-integer->decimal number))
        (else (grouped-codes number radix (* radix radix radix)))))

;; `group` is a power of the radix. Adding it gives a part its leading zeros, after a 1.
(define (grouped-codes number radix group)
  (let next ((natural (with-sign-of number number)) (codes '()))
    (if (##rib? natural)
        (let ((parts (divide-naturals natural group)))
          (next (car parts) (cdr (prepend-digits (+ (cdr parts) group) radix codes))))
        (with-minus number (prepend-digits natural radix codes)))))
