;;; The control procedures on a host that generates code (R4RS 6.9).

(cond-expand
 (engine/direct

  (define-inline (call-thunk thunk) (thunk))

  (define (call-with-current-continuation receiver)
    (##call/cc (lambda (continuation)
                 (receiver (lambda (value) (##resume continuation value))))))

  (define-inline (all-symbols) (##symbols))

  ;; Twice the required parameters, plus 1 for a rest.
  (define-inline (procedure-arity procedure) (##arity procedure))))
