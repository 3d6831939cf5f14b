;;; SRFI 2: and-let*, an `and` that binds.

(define-library (srfi 2)
  (import (scheme base))
  (export and-let*)
  (begin
    (define-syntax and-let*
      (syntax-rules ()
        ((_ ()) #t)
        ((_ () form more ...) (let () form more ...))
        ((_ ((variable expression))) (let ((variable expression)) variable))
        ((_ ((expression))) expression)
        ((_ ((variable expression) claw ...) form ...)
         (let ((variable expression)) (and variable (and-let* (claw ...) form ...))))
        ((_ ((expression) claw ...) form ...) (and expression (and-let* (claw ...) form ...)))
        ((_ ((part ...) claw ...) form ...)
         (syntax-error "and-let*: expected VARIABLE, (EXPRESSION) or (VARIABLE EXPRESSION), got" (part ...)))
        ;; The idle lambda refuses anything but a name.
        ((_ (variable claw ...) form ...)
         (and-let* (((begin (lambda (variable) #f) variable)) claw ...) form ...))))))
