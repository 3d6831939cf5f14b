;;; The environments of the back half of eval, which say what each slot of a stack holds.
;;;
;;; (locate variable environment slot) gives the slot of a local variable, counted from `slot` at
;;; the top, or for a global the symbol itself.

(cond-expand
 (checked

  ;; An environment is a number of slots. Each local is a symbol of its own, and holds how many lie
  ;; under it. The value of a global never has the tag that this borrows.
  (define empty-environment 0)

  (define-inline (with-slots count environment) (+ environment count))

  (define (with-variable variable environment)
    (set-symbol-value! variable (##rib environment 0 alias-tag))
    (+ environment 1))

  (define (locate variable environment slot)
    (if (has-tag? (symbol-value variable) alias-tag)
        (+ slot (- environment (##field0 (symbol-value variable)) 1))
        variable))

  ;; Returns a variable for the value of an operator.
  (define-inline (holder-of operator) (##rib 0 0 symbol-tag)))

 (else

  ;; An environment lists the slots from the top: a variable, or a number of nameless ones.
  (define empty-environment '())

  (define-inline (with-slots count environment) (cons count environment))
  (define-inline (with-variable variable environment) (cons variable environment))

  (define (locate variable environment slot)
    (cond ((null? environment) variable)
          ((same? (car environment) variable) slot)
          (else (locate variable
                        (cdr environment)
                        (+ slot (if (##rib? (car environment)) 1 (car environment)))))))

  ;; The operator's own form will do, since no program can use that as a variable.
  (define-inline (holder-of operator) operator)))
