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
  (forget-place!)
  (let ((form (next-form is-interactive)))
    (if (eof-object? form)
        (end-input-line is-interactive)
        (begin (echo (evaluate-in form top-scope))
               (read-eval-print is-interactive)))))

(define-inline (prompt-and-read is-interactive)
  (begin (if is-interactive
             (begin (fresh-line)
                    (write-name (words "> ") console-output)
                    ;; The terminal will echo the user's line feed.
                    (set! at-line-start #t)))
         (read-form console-input)))

;; R7RS and terminal/ have other definitions of these.
(define-inline (next-form is-interactive) (prompt-and-read is-interactive))
(define-inline (end-input-line is-interactive) (if is-interactive (end-line console-output)))
(define-inline (echo result) (echo-value result))
(define-inline (print-result value) (print-datum value #t console-output))

(define (echo-value value)
  (if (not (same? value unspecified))
      (begin (fresh-line)
             (print-result value)
             (end-line console-output))))

(define-checked (repl)
  (use-feature repl)
  (call-with-current-continuation (lambda (restart) (set! recover restart)))
  (read-eval-print (terminal? (port-handle console-input)))
  (set! recover #f))
