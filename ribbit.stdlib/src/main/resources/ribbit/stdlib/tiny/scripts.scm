;;; What scripts need, under the names of R7RS.

(define (##string->byte-string text) text)
(define (##bytes->string bytes) (codes->string bytes))

(define (command-line)
  (map-one codes->string (##command-line)))

(define (get-environment-variable name)
  (let ((bytes (environment-bytes (string-codes name))))
    (and bytes (codes->string bytes))))

(define (exit (status #t))
  (##exit (cond ((same? status #t) 0)
                ((not status) 1)
                (else status))))

;; A symbol before the message names the procedure at fault, as in several other Schemes.
(define (error message . irritants)
  (let ((names-procedure (and (symbol? message) (pair? irritants) (string? (car irritants)))))
    (write-name (words "error: ") error-output)
    (print message #f error-output)
    (if names-procedure
        (begin (write-name (words ": ") error-output)
               (write-string (car irritants) error-output)))
    (for-each-one (lambda (irritant)
                    (write-byte (code #\space) error-output)
                    (print irritant #t error-output))
                  (if names-procedure (cdr irritants) irritants))
    (end-line error-output)
    (##exit error-status)))

(define (flush-output-port (port current-output))
  (flush))

(define (read-line (port current-input))
  (if (null? (peek-code port))
      eof-object
      (codes->string
       (let next ()
         (let ((number (read-text-code port)))
           (if (or (null? number) (same? number (code #\newline))) '() (cons number (next))))))))

(define (file-exists? name)
  (##file-exists? name))

(define (delete-file name)
  (if (not (##delete-file name))
      (begin (write-name (words "error: delete-file: cannot delete ") error-output)
             (print name #t error-output)
             (end-file-error))))
