;;; Continuations and the table of symbols, on a host that generates code.

(define-inline (call-thunk thunk) (thunk))

(define (call-with-current-continuation receiver)
  (##call/cc (lambda (continuation)
               (receiver (lambda (value) (##resume continuation value))))))

(define known-symbols (##symbols))

(define-inline (all-symbols) known-symbols)

(define-inline (set-all-symbols! symbols)
  (begin (set! known-symbols symbols) symbols))

;; Twice the required parameters, plus 1 for a rest.
(define-inline (procedure-arity procedure) (##arity procedure))
