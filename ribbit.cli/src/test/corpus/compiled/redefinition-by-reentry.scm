;; A continuation runs a top-level definition again. What was read from it before stays as it was.
(define again #f)
(define readers '())
(define value (call-with-current-continuation (lambda (k) (set! again k) 1)))
(let ((old value)) (set! readers (cons (lambda () old) readers)))
(if again (let ((k again)) (set! again #f) (k 2)))
(write ((car (reverse readers))))
(newline)
