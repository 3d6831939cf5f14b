;;; Included after first.scm.
(define second-value (* first-value 2))
