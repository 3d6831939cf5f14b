;;; Where procedures take their arguments in a list, the compiler has each of them start with
;;; `checked-arguments`.

;; `procedure` is #f if it has no name.
(define (checked-arguments arguments arity procedure)
  (if-feature (and argument-lists unknown-calls)
              (if (not (fits-arity? arguments arity))
                  (wrong-count (and procedure (procedure-name procedure))
                               (quotient arity 2)
                               (zero? (small-remainder arity 2))
                               (count-items arguments))))
  arguments)

(define (fits-arity? arguments arity)
  (cond ((null? arguments) (< arity 2))
        ((< arity 2) (same? arity 1))
        (else (fits-arity? (cdr arguments) (- arity 2)))))
