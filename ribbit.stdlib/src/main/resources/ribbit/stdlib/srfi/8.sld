;;; SRFI 8: binding multiple values.

(define-library (srfi 8)
  (import (scheme base))
  (export receive)
  (begin
    (define-syntax receive
      (syntax-rules ()
        ((_ formals expression form more ...) (let-values ((formals expression)) form more ...))))))
