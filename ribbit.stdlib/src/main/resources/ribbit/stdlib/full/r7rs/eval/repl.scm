;;; The REPL, with multiple values and dynamic-wind.

(define (echo result)
  (for-each-one echo-value (values->list result)))

(define-inline (next-form is-interactive) (next-plain-form is-interactive))

;; A person who types (read-line) has yet to type the line.
(define (next-plain-form is-interactive)
  (let ((form (prompt-and-read is-interactive)))
    (if (and is-interactive (not (eof-object? form)))
        (skip-blank-end console-input))
    form))

(define (skip-blank-end port)
  (cond ((skip? (code #\space) port) (skip-blank-end port))
        ((skip? (code #\;) port) (skip-rest-of-line port))
        (else (skip? (code #\newline) port))))

;; terminal/ has another definition of this.
(define-inline (begin-session!) #f)

;; An error in the file leaves what it has defined. The prompt finds files and libraries beside it.
(define-checked (repl (file anything #f))
  (use-feature repl)
  (begin-session!)
  (forget-place!)
  (if (call-with-escape (lambda (restart) (set! recover restart) file))
      (load-file (begin (note-main-file! (file-to-load (a-string file 'repl))) file) top-scope))
  (read-eval-print (terminal? (port-handle console-input)))
  (set! recover #f))
