;;; Big integers whose arithmetic the host does, in a form of its own.

(define-as-primitive (big-add a b) ##big-add)
(define-as-primitive (big-subtract a b) ##big-subtract)
(define-as-primitive (big-multiply a b) ##big-multiply)
(define-as-primitive (big-divide a b) ##big-divide)
(define-as-primitive (divide-naturals a b) ##big-divide)

(define (big-integer->decimal number)
  (grouped-codes number 10 100000000))

(define (digits->integer sign digits)
  (if (null? digits)
      0
      (big-add (big-multiply (digits->integer sign (cdr digits)) digit-base) (* sign (car digits)))))
