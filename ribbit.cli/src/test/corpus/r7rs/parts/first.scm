;;; Included before second.scm.
(define first-value 11)
(define-syntax twice (syntax-rules () ((_ x) (list x x))))
