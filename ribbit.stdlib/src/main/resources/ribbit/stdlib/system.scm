;;; What scripts need, under the names of R7RS. The tiny REPL leaves these out.

(define-syntax export-for-scripts
  (syntax-rules ()
    ((_ name ...) (if-checked (export name ...) (##provide name ...)))))

(export-for-scripts exit error current-error-port flush-output-port read-line)

;; Eval goes without what the host cannot do.
(define-syntax export-if-host-has
  (syntax-rules ()
    ((_ (name needed) ...)
     (begin (cond-expand ((primitive needed) (export-for-scripts name)) (else (##provide name)))
            ...))))

(export-if-host-has (command-line ##command-line)
                    (get-environment-variable ##environment)
                    (file-exists? ##file-exists?)
                    (delete-file ##delete-file))

(define-inline (host-bytes->string bytes)
  (if-checked (bytes->string bytes) (codes->string bytes)))

;; For the code of users' primitives, on hosts whose helpers know only bytes.
(##provide ##string->byte-string ##bytes->string)

(define (##string->byte-string text)
  (if-checked (bytes->name (string->bytes (a-string text '##string->byte-string))) text))

(define (##bytes->string bytes) (host-bytes->string bytes))

(define (command-line)
  (map-one host-bytes->string (##command-line)))

;; The host lists the variables as NAME=VALUE.
(define (get-environment-variable name)
  (check (a-string name 'get-environment-variable))
  (let* ((prefix (append-two (if-checked (string->bytes name) (string-codes name))
                             (cons (code #\=) '())))
         (size (count-items prefix)))
    (let search ((entries (##environment)))
      (cond ((null? entries) #f)
            ((and (<= size (count-items (car entries))) (equal? prefix (take (car entries) size)))
             (host-bytes->string (list-tail (car entries) size)))
            (else (search (cdr entries)))))))

(define (an-exit-status value)
  (if (and (small-integer? value) (<= 0 value) (< value 256))
      value
      (expected (words "a boolean or a status from 0 to 255") value 'exit)))

(define (exit (status #t))
  (##exit (cond ((same? status #t) 0)
                ((not status) 1)
                (else (if-checked (an-exit-status status) status)))))

;; A symbol before the message names the procedure at fault, as in several other Schemes.
(define (error message . irritants)
  (let ((names-procedure (and (symbol? message) (pair? irritants) (string? (car irritants)))))
    (begin-report (and names-procedure message))
    (say (if names-procedure (car irritants) message))
    (for-each-one (lambda (irritant)
                    (write-code (code #\space) error-output)
                    (show irritant))
                  (if names-procedure (cdr irritants) irritants))
    (end-report)))

(define (current-error-port) error-output)

(define (flush-output-port (port current-output))
  (check (a-writable-port port 'flush-output-port))
  (with-no-value (flush)))

;; A line ends with a line feed, a carriage return, or both.
(define (read-line (port current-input))
  (check (a-readable-port port 'read-line))
  (if (null? (peek-code port))
      eof-object
      (codes->string
       (let next ()
         (let ((number (read-code port)))
           (cond ((or (null? number) (same? number (code #\newline))) '())
                 ((same? number (code #\return)) (skip? (code #\newline) port) '())
                 (else (cons number (next)))))))))

(define (file-exists? name)
  (##file-exists? (if-checked (a-file-name name 'file-exists?) name)))

(define (delete-file name)
  (if (not (##delete-file (if-checked (a-file-name name 'delete-file) name)))
      (fail-on-file 'delete-file (words "cannot delete ") name)))
