;;; The types that R7RS adds. Their tags are far from those that a program's own ribs are apt to have.

(export boolean=? symbol=? bytevector? error-object? promise?)

(define-type bytevector? bytevector-tag 53 private)
(define-type record? record-tag 54 private)
(define-type record-type? record-type-tag 55 private)
(define-type error-object? error-tag 56 private)
(define-type values? values-tag 57 private)
(define-type environment? environment-tag 58 private)
(define-type label? label-tag 59 private)
(define-type mark? mark-tag 60 private)
(define-type binary-input-port? binary-input-tag 61 private)
(define-type binary-output-port? binary-output-tag 62 private)

(define-inline (byte? value) (within? value 256))

(define-types
  (a-boolean boolean? "a boolean")
  (a-byte byte? "a byte")
  (a-bytevector bytevector? "a bytevector")
  (an-error-object error-object? "an error object")
  (an-environment environment? "an environment"))

;; The default of an optional parameter, which no program can pass.
(define absent (cons 0 0))

(define (all-same? first others)
  (or (null? others) (and (same? first (car others)) (all-same? first (cdr others)))))

(define-checked (boolean=? (first a-boolean) (second a-boolean) (others a-boolean ...))
  (all-same? first (cons second others)))

(define-checked (symbol=? (first a-symbol) (second a-symbol) (others a-symbol ...))
  (all-same? first (cons second others)))
