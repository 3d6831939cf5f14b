;;; Multiple values (R7RS 6.10). Any number of them but one is a rib that holds their list.

(export values call-with-values)

(define-inline (several items) (##rib items 0 (values-tag)))

(define (list->values items)
  (if (and (pair? items) (null? (cdr items))) (car items) (several items)))

(define (values->list result)
  (use-feature multiple-values)
  (if (values? result) (##field0 result) (cons result '())))

(define-inline (two-values a b) (several (cons a (cons b '()))))

(define (wrong-values items)
  (fail-on #f (words "wrong number of values: ") items))

(define-checked (values (items anything ...)) (list->values items))

(public (define-shortcuts values
          ((a) a)
          ((a b) (two-values a b))
          ((a b c) (several (cons a (cons b (cons c '())))))))

(define-checked (call-with-values (producer a-procedure) (consumer a-procedure))
  (apply-list consumer (values->list (producer))))
