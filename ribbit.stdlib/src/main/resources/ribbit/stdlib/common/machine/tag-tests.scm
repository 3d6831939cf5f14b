;;; How a type's predicate looks at a tag. It is false at once unless the condition `made` holds.

(cond-expand
 ((primitive ##has-tag?) (define-as-primitive (has-tag? value tag) ##has-tag?))
 (else (define (has-tag? value tag)
         (and (##rib? value) (same? (##field2 value) tag)))))

(define-syntax define-tag-test
  (syntax-rules ()
    ((_ predicate tag made)
     (define-inline (predicate value) (if-feature made (has-tag? value tag) #f)))))
