;;; The read-eval-print loop.

(##provide repl)

(define (repl)
  (write-name (words "> ") console-output)
  (let ((form (read-item console-input)))
    (if (eof-object? form)
        (write-code (code #\newline) console-output)
        (begin (print (evaluate form) #t console-output)
               (write-code (code #\newline) console-output)
               (repl)))))

;;; The checked REPL

;; Only a terminal has a cursor to follow.
(define (fresh-line)
  (if (and (not at-line-start) (port-note console-output))
      (write-code (code #\newline) console-output)))

(define (reopen! port)
  (if (not (port-state port)) (set-port-state! port '())))

(define (checked-repl is-interactive)
  (for-each-one reopen! (list-of console-input console-output error-output))
  (set! current-input console-input)
  (set! current-output console-output)
  (if is-interactive
      (begin (fresh-line)
             (write-text "> " console-output)
             ;; The terminal will echo the user's line feed.
             (set! at-line-start #t)))
  (let ((form (read-checked console-input)))
    (if (eof-object? form)
        (if is-interactive (write-code (code #\newline) console-output))
        (let ((value (evaluate form)))
          (if (not (same? value unspecified))
              (begin (fresh-line)
                     (print value #t console-output)
                     (write-code (code #\newline) console-output)))
          (checked-repl is-interactive)))))

(define-checked (repl)
  (use-feature repl)
  (call-with-current-continuation (lambda (restart) (set! recover restart)))
  (set! source-line #f)
  (checked-repl (terminal? (port-handle console-input)))
  (set! recover #f))
