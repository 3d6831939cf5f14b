;;; For machine code and bytecode under -O2. A call tries its commonest case in place, and leaves any
;;; other to a procedure. Each gives just what the plain definition does.

(define-syntax define-common-case
  (syntax-rules ()
    ((_ (name parameter ...) (test quick) general otherwise)
     (begin (define (general parameter ...) otherwise)
            (public (define-shortcuts name ((parameter ...) (if test quick (general parameter ...)))))))))

(##include "lists.scm")
(cond-expand (r7rs (##include "numbers.scm")))
(cond-expand ((and r7rs complex ieee-float) (##include "complex.scm")))
