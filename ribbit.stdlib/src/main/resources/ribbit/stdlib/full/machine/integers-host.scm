;;; Integers on a host whose own have no limit. Its accelerators defer only errors.

(define-as-primitive (big-add a b) ##add)
(define-as-primitive (big-subtract a b) ##subtract)
(define-as-primitive (big-multiply a b) ##multiply)
(define-as-primitive (big-quotient a b) ##divide)
(define-as-primitive (big-remainder a b) ##remainder)
(define-as-primitive (integer->codes number radix) ##integer->codes)

(define (big-compare a b)
  (cond ((less-than? a b) -1) ((less-than? b a) 1) (else 0)))

(define-inline (decimal-codes number) (integer->codes number 10))

(define (digits->integer sign digits)
  (if (null? digits)
      0
      (add (multiply (digits->integer sign (cdr digits)) 10000) (* sign (car digits)))))
