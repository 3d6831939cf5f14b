;;; Continuations and the table of symbols, on the RVM.

;; A closure made by eval holds its callers' stacks. An ordinary call would leave the thunk on one,
;; and so each promise of a stream would keep all the earlier ones alive.
(define-inline (call-thunk thunk)
  (if-feature eval (apply-list thunk '()) (thunk)))

;; The continuation of a procedure with one parameter, when nothing else is on its stack.
;; ##close needs some procedure, and gives it the stack as its second field.
(define-syntax own-continuation
  (syntax-rules ()
    ((_) (##field1 (##field1 (##close resume))))))

;; The code of every continuation procedure, whose captured stack is the continuation to resume.
;; It redirects the return of its own call.
(define (resume value)
  (let* ((own (own-continuation))
         (captured (##field1 (##field1 own))))
    (##field0-set! own (##field0 captured))
    (##field2-set! own (##field2 captured))
    value))

(define (call-with-current-continuation receiver)
  (let ((captured (own-continuation)))
    (receiver (##rib (##field0 resume) captured (procedure-tag)))))

;; The machine keeps the list in the second field of the primitive ##rib. It may end in any value
;; but a pair.
(define-inline (all-symbols) (##field1 (##field0 (##cell ##rib))))

(define-syntax set-all-symbols!
  (syntax-rules ()
    ((_ symbols) (##field1-set! (##field0 (##cell ##rib)) symbols))))

;; Twice the required parameters, plus 1 for a rest.
(define-inline (procedure-arity procedure) (##field0 (##field0 procedure)))
