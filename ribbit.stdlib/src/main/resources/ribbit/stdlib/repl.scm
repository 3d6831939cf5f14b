;;; eval, load (R4RS 6.10.4) and the read-eval-print loop.

(export eval load)
(##provide repl)

(define eval evaluate)

(define (load-forms port)
  (let ((form (read-item port)))
    (and (not (eof-object? form))
         (begin (evaluate form)
                (load-forms port)))))

(define (load name)
  (call-with-input-file name load-forms))

(define (repl)
  (write-string "> " console-output)
  (let ((form (read-item console-input)))
    (if (not (eof-object? form))
        (print (evaluate form) #t console-output))
    (write-code (code #\newline) console-output)
    (and (not (eof-object? form))
         (repl))))
