;;; What a host needs to call procedures from its own code. See "Callbacks" in docs/formats.md.
;;;
;;; A callback is a task, and so is the program. A task runs on a stack of its own, while the host's
;;; frames, and perhaps other tasks, wait beneath it.

(if-feature foreign/callbacks (##on-callback (list unspecified enter run-bare host-procedure simplify give-up)))

;; Each is known by a pair, which holds the winds that it began with.
(define task (cons '() #f))

;; Those that are waiting for the host to return, innermost first.
(define outer-tasks '())

;; Puts back what was current before this run of the machine.
(define end-run! (lambda () (set! handlers '())))

(define (begin-run! own is-nested)
  (let ((saved-task task) (saved-tasks outer-tasks) (saved-end end-run!) (saved-winds winds)
        (saved-handlers handlers) (saved-parts parts) (saved-place (current-place)))
    (set! end-run!
          (lambda ()
            (if-feature foreign/waits (rewind-quietly! saved-winds))
            (set! task saved-task)
            (set! outer-tasks saved-tasks)
            (set! end-run! saved-end)
            (set! handlers saved-handlers)
            (set! parts saved-parts)
            (recall-place! saved-place)))
    (set! outer-tasks (if is-nested (cons task outer-tasks) '()))
    (set! task own)
    (set! parts #f)))

;; `is-nested` says that a primitive has led to this call. Several values are given as a list.
(define (enter procedure arguments is-nested)
  (begin-run! (cons winds #f) is-nested)
  (let ((result (with-handler fail-callback (lambda () (apply-list procedure arguments)))))
    (end-run!)
    (if (values? result) (##field0 result) result)))

;; Nothing handles an error in this thunk.
(define (run-bare thunk)
  (set! handlers '())
  (thunk))

(define (host-procedure function)
  (lambda arguments (##call-host function arguments)))

;; Gives what stands for a symbol or a ratio in a language that has neither.
(define (simplify value)
  (cond ((symbol? value) (spelling->string (spelling-of value)))
        ((ratio? value) (if-feature ieee-float (inexact value) (list (top-part value) (bottom-part value))))
        (else value)))

;;; Leaving through the host's frames, as an exception. If that comes back, its sequel is called.

(define (give-up)
  (rewind! (car task))
  (end-run!))

(define (leave-task sequel message cause irritants)
  (give-up)
  (##depart (list 0 sequel message cause irritants)))

(define (fail-callback condition)
  (let ((port (new-output-string))
        (irritants (if (error-object? condition) (cdr (message-and-irritants condition)) (list condition))))
    (if (error-object? condition)
        (print-parts (##field0 condition) port)
        (begin (write-string "uncaught exception: " port)
               (print-datum condition #t port)))
    (leave-task (lambda () (raise condition))
                (pieces->string (port-bytes port))
                (and (pair? irritants) (error-object? condition) (is-from-host? condition) (car irritants))
                irritants)))

(define (is-from-host? error)
  (same? (error-kind error) latest-host-kind))

(define latest-host-kind 0)

(define (fail-in-host message cause)
  (if (if-feature foreign/callbacks (procedure? cause) #f) (cause))
  (begin-report #f)
  (note-kind! (and (##rib? cause) (host-kind message cause)))
  (say message)
  (end-report))

(define (host-kind message cause)
  (set! latest-host-kind (list (spelling->string (spelling-of message)) cause))
  latest-host-kind)

(define-syntax in-own-task
  (syntax-rules ()
    ((_ continuation) (if-feature foreign/callbacks (crossing-tasks continuation) continuation))))

(define (crossing-tasks continuation)
  (let ((own task))
    (define (go-on value)
      (if (memq own outer-tasks)
          (leave-task (lambda () (go-on value)) "a continuation is leaving this callback" #t '())
          (continuation value)))
    go-on))

;;; Waiting. Parameters are put back meanwhile, but the program's own thunks for winds do not run.

(##share wait-for)

(define is-quiet #f)

(define (rewind-quietly! target)
  (set! is-quiet #t)
  (if-feature winds (rewind! target))
  (set! is-quiet #f))

(define-checked (dynamic-wind (before a-procedure) (thunk a-procedure) (after a-procedure))
  (if-feature foreign/waits
              (wind (lambda () (if (not is-quiet) (before))) thunk (lambda () (if (not is-quiet) (after))))
              (wind before thunk after)))

;; The host later calls the sequel with a thunk, which gives the promise's value or fails.
(define (wait-for promise)
  (use-feature foreign/waits)
  ((call-with-current-continuation
    (lambda (continuation)
      (let ((own task) (own-winds winds) (own-handlers handlers) (place (current-place)))
        (rewind-quietly! (car own))
        (end-run!)
        (##depart (list 1
                        (lambda (thunk)
                          (begin-run! own #f)
                          (rewind-quietly! own-winds)
                          (set! handlers own-handlers)
                          (recall-place! place)
                          (continuation thunk))
                        promise)))))))
