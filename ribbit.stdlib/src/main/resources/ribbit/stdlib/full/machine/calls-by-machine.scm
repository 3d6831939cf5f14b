;;; A machine that reports faults checks every call itself, at no cost.

(if-feature (or unknown-calls source-lines named-files) (##on-fault handle-fault))

;; It catches the call of an unbound variable too.
(define (expand-operator call scope)
  (if (symbol? (car call))
      (let ((variable (variable-of (car call) scope)))
        (if (assq variable keywords) (list-of 'begin variable) variable))
      (list-of 'begin (expand (car call) scope))))
