;;; A machine that reports faults checks every call itself, at no cost.

(if-feature (or unknown-calls source-lines named-files handlers) (##on-fault handle-fault))

;; It catches the call of an unbound variable too, though only after the operands.
(define (expand-operator call scope)
  (if (symbol? (car call))
      (let ((variable (variable-of (car call) scope)))
        (cond ((may-be-unbound? variable) (list-of 'begin (checked-reference variable)))
              ((assq variable keywords) (list-of 'begin variable))
              (else variable)))
      (list-of 'begin (expand (car call) scope))))
