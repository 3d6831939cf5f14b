;;; What the back half of eval, in common/machine/, leaves to each build.

;; The expander has left no derived form and no internal definition.
(define-syntax let-derived
  (syntax-rules ()
    ((_ parts derived call) call)))

;; traces/ has another definition of this.
(define-inline (traced form) form)

(define-inline (defined-names body) '())
(define-inline (value-of-assignment variable) unspecified)

(define (check-count procedure parameters arguments)
  (let ((required (count-pairs parameters))
        (is-exact (list? parameters))
        (given (count-items arguments)))
    (if (if is-exact (not (same? given required)) (< given required))
        (wrong-count (procedure-name procedure) required is-exact given))))

;;; An environment is a number of slots. Each local is a symbol of its own, and holds how many lie
;;; under it. The value of a global never has the tag that this borrows.

(define empty-environment 0)

(define-inline (with-slots count environment) (+ environment count))

(define (with-variable variable environment)
  (set-symbol-value! variable (##rib environment 0 (alias-tag)))
  (+ environment 1))

;; Returns the slot of a local variable, counted from `slot`, or for a global the symbol itself.
(define (locate variable environment slot)
  (if (alias-mark? (symbol-value variable))
      (+ slot (- environment (##field0 (symbol-value variable)) 1))
      variable))

;; Returns a variable for an operator's value.
(define-inline (holder-of operator) (##rib 0 0 (symbol-tag)))
