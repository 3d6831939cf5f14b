;;; The read-eval-print loop.

(##provide repl)

;; Only a terminal has a cursor to follow.
(define (fresh-line)
  (if (and (not at-line-start) (port-note console-output))
      (end-line console-output)))

(define (reopen! port)
  (if (not (port-state port)) (set-port-state! port '())))

(define (read-eval-print is-interactive)
  (for-each-one reopen! (list-of console-input console-output error-output))
  (set! current-input console-input)
  (set! current-output console-output)
  (if is-interactive
      (begin (fresh-line)
             (write-name (words "> ") console-output)
             ;; The terminal will echo the user's line feed.
             (set! at-line-start #t)))
  (let ((form (read-form console-input)))
    (if (eof-object? form)
        (if is-interactive (end-line console-output))
        (begin (echo (evaluate-in form top-scope))
               (read-eval-print is-interactive)))))

;; R7RS has other definitions of these, for multiple values and dynamic-wind.
(define-inline (echo result) (echo-value result))
(define-inline (call-with-restart receiver) (call-with-current-continuation receiver))

(define (echo-value value)
  (if (not (same? value unspecified))
      (begin (fresh-line)
             (print-datum value #t console-output)
             (end-line console-output))))

(define-checked (repl)
  (use-feature repl)
  (call-with-restart (lambda (restart) (set! recover restart)))
  (set! source-line #f)
  (read-eval-print (terminal? (port-handle console-input)))
  (set! recover #f))
