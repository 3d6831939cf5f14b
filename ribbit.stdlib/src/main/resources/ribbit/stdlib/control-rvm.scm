;;; The control procedures that depend on the RVM's stack (R4RS 6.9).

(export apply call-with-current-continuation)

(define-as-primitive (apply-list procedure arguments) ##apply)

(define apply
  (if-optional (lambda (procedure . arguments)
                 (apply-list procedure (reduce-right cons arguments)))
               apply-list))

(define-shortcuts apply ((procedure arguments) (apply-list procedure arguments)))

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
    (receiver (##rib (##field0 resume) captured procedure-tag))))

;; Reports a call with the wrong number of arguments. The compiler keeps the name of every global
;; procedure that a program could call so, as the name of the symbol that holds it.
(define (wrong-count-for procedure given)
  (let ((arity (##field0 (##field0 procedure))))
    (wrong-count (fold (lambda (found symbol)
                         (if (same? (symbol-value symbol) procedure) symbol found))
                       procedure
                       named-symbols)
                 (quotient arity 2)
                 (zero? (small-remainder arity 2))
                 given)))
