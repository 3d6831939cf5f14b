;;; Loaded at run time: each form needs the one before it.
(define loaded-base 20)
(define-syntax loaded-add (syntax-rules () ((_ x) (+ x loaded-base))))
(define (loaded-procedure x) (loaded-add x))
(set! loaded-base (loaded-procedure 1))
