;;; The control procedures that depend on the RVM's stack (R4RS 6.9).

(cond-expand
 ((not engine/direct)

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
      (receiver (##rib (##field0 resume) captured (##field2 resume)))))

  ;; The machine keeps the list of all symbols in the second field of the primitive ##rib.
  (define-inline (symbol-table-holder)
    (##field0 (##cell ##rib)))

  (define-inline (all-symbols) (##field1 (symbol-table-holder)))

  ;; Twice the required parameters, plus 1 for a rest.
  (define-inline (procedure-arity procedure) (##field0 (##field0 procedure)))))

;; Where the machine checks no call, the compiler has each unknown one start with this.
(cond-expand
 ((not (or engine/direct (primitive ##on-fault)))

  (define (checked-callee procedure count)
    (if-feature unknown-calls
                (begin (a-procedure (initialised procedure) 'call)
                       (if-feature (not argument-lists) (check-arity procedure count))))
    procedure)

  ;; A primitive has an index in place of its code.
  (define (check-arity procedure count)
    (if (##rib? (##field0 procedure))
        (let* ((arity (procedure-arity procedure))
               (required (quotient arity 2)))
          (if (if (same? arity (* required 2)) (not (same? count required)) (< count required))
              (wrong-count-for procedure count)))))))

;; Where procedures take their arguments in a list, the compiler has each of them start with this.
;; `procedure` is #f if it has no name.
(cond-expand
 ((not (primitive ##apply))

  (define (checked-arguments arguments arity procedure)
    (if-feature (and argument-lists unknown-calls)
                (if (not (fits-arity? arguments arity))
                    (wrong-count (and procedure (procedure-name procedure))
                                 (quotient arity 2)
                                 (zero? (small-remainder arity 2))
                                 (count-items arguments))))
    arguments)

  (define (fits-arity? arguments arity)
    (cond ((null? arguments) (< arity 2))
          ((< arity 2) (same? arity 1))
          (else (fits-arity? (cdr arguments) (- arity 2)))))))
