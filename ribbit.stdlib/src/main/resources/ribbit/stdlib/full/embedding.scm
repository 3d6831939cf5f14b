;;; What a host needs to run eval on behalf of a program in its own language, the embedder. The
;;; Scheme program only offers these services, which the embedder goes on calling after it has ended.

(##provide ##offer-eval)

(define (##offer-eval)
  (##embed (list (cons "unspecified" unspecified)
                 (cons "restart!" restart!)
                 (cons "forget-input!" forget-input!)
                 (cons "abandon!" abandon!)
                 (cons "attempt" attempt)
                 (cons "raise" (lambda (condition) (raise condition)))
                 (cons "read-script" read-script)
                 (cons "watch-definitions!" (lambda (watcher) (set! note-definition watcher)))
                 (cons "claim!" claim!)
                 (cons "value-of" value-of)
                 (cons "written" written))))

;; The embedder may be showing each line as it comes.
(define console-output (make-output-port (output-handle) #t))

;;; Between calls

(define (restart!)
  (for-each-one reopen! (list console-input console-output error-output))
  (set! recover #f)
  (forget-place!))

(define (forget-input!)
  (set-port-state! console-input '())
  (set-port-bytes! console-input '()))

;; After an exit or an interrupt, parameters and ports are put back, but none of the script's code runs.
(define is-abandoning #f)

(define (abandon!)
  (tidy-after-fault!)
  (set! is-abandoning #t)
  (rewind! '())
  (set! is-abandoning #f)
  (set! parts #f)
  (drop-handlers!))

(define-checked (dynamic-wind (before a-procedure) (thunk a-procedure) (after a-procedure))
  (wind before thunk (lambda () (if (not is-abandoning) (after)))))

;;; Calls

;; Returns (#t . value), where several values are a list; or (#f message file line irritant condition).
(define (attempt procedure arguments)
  (call-with-escape
   (lambda (leave)
     (with-handler (lambda (condition) (leave (cons #f (failure-of condition))))
                   (lambda ()
                     (let ((result (apply-list procedure arguments)))
                       (flush)
                       (cons #t (if (values? result) (values->value (##field0 result)) result))))))))

(define (values->value items)
  (if (null? items) unspecified items))

(define (failure-of condition)
  (let ((port (new-output-string))
        (irritants (if (error-object? condition) (cdr (message-and-irritants condition)) (list condition))))
    (if (error-object? condition)
        (begin (recall-place! (cdr (##field1 condition)))
               (print-parts (##field0 condition) port))
        (begin (write-string "uncaught exception: " port)
               (print-datum condition #t port)))
    (let ((site (fold #f (cons source-place callers) (lambda (found site) (or found (and site (car site) site))))))
      (list (pieces->string (port-bytes port))
            (and site (cadr site))
            (if site (car site) -1)
            (and (pair? irritants) (car irritants))
            condition))))

(define (written value)
  (let ((port (new-output-string)))
    (print-datum value #t port)
    (pieces->string (port-bytes port))))

;;; Variables. The embedder is told of each global that is defined, so that it can keep several sets.

(define note-definition #f)

;; Those that the current form defines.
(define claimed '())

(define (claim-variable! name)
  (claim-global! name)
  (set! claimed (cons name claimed))
  (note-definition name))

(define (claim! text)
  (let ((name (intern (string->spelling text))))
    (claim-global! name)
    name))

(define (value-of text)
  (let ((meaning (resolve (intern (string->spelling text)) top-scope)))
    (and (symbol? meaning) (symbol-value meaning))))

;; Code that is kept may next run with a set that lacks a variable. The call of one is checked anyway.
(define is-keeping-code #f)

(define (needs-check? variable)
  (or (unbound? (symbol-value variable))
      (and is-keeping-code
           (not (procedure? (symbol-value variable)))
           (same? variable (intern (spelling-of variable))))))

;;; Scripts

;; Returns a thunk that runs a script. Each form is expanded once, when it is first reached.
(define (read-script text name is-kept)
  (let* ((port (source-port (read-source-bytes (bytes->port (string->bytes text))) name 'read))
         (steps (begin (begin-loading! port top-scope) (read-steps port is-kept))))
    (lambda ()
      (let ((exchange (exchanger name loading (set! loading))))
        (wind exchange (lambda () (fold unspecified steps (lambda (earlier step) (step)))) exchange)))))

(define (read-steps port is-kept)
  (set! form-places #f)
  (note-source-line port)
  (let* ((place source-place)
         (form (read-form port)))
    (if (eof-object? form)
        '()
        (begin (note-form! form (or (place-of form) place))
               (let ((step (step-for form place form-places is-kept)))
                 (cons step (read-steps port is-kept)))))))

(define (step-for form place places is-kept)
  (let ((thunk #f)
        (names '()))
    (lambda ()
      (let ((outer callers))
        (set! source-place place)
        (if thunk
            (for-each-one note-definition names)
            (begin (set! form-places places)
                   (set! claimed '())
                   (set! is-keeping-code is-kept)
                   (check-operator form top-scope)
                   (set! thunk (evaluate-core (list 'lambda '() (expand-top-level form top-scope))))
                   (set! names claimed)
                   (set! is-keeping-code #f)
                   (set! form-places #f)))
        (let ((result (thunk)))
          (set! callers outer)
          result)))))
