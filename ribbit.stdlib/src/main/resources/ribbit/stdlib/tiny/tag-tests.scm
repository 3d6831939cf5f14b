;;; The types' predicates in their smallest form: they share one piece of code.

(define (tag-test tag)
  (lambda (value)
    (and (##rib? value) (same? (##field2 value) tag))))

;; An expander's own call of the predicate is not expanded again.
(define-syntax define-tag-test
  (syntax-rules ()
    ((_ predicate tag made)
     (begin (define predicate (tag-test tag))
            (define-expander (predicate form expand)
              (if (and (list? form) (= (length form) 2))
                  (list (list 'lambda '(value) (list 'if-feature 'made (list 'predicate 'value) #f))
                        (expand (cadr form)))
                  form))))))
