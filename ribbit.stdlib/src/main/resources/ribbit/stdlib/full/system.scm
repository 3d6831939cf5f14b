;;; What scripts need, under the names of R7RS.

(define (##string->byte-string text)
  (bytes->name (string->bytes (a-string text '##string->byte-string))))

(define (##bytes->string bytes) (bytes->string bytes))

(define-checked (command-line)
  (map-one bytes->string (##command-line)))

(define-checked (get-environment-variable (name a-string))
  (let ((bytes (environment-bytes (string->bytes name))))
    (and bytes (bytes->string bytes))))

(define (exit-status status who)
  (cond ((same? status #t) 0)
        ((not status) 1)
        ((within? status 256) status)
        (else (expected (words "a boolean or a status from 0 to 255") status who))))

(define-checked (exit (status anything #t))
  (##exit (exit-status status 'exit)))

;; A symbol before the message names the procedure at fault, as in several other Schemes.
(define (error message . irritants)
  (let ((names-procedure (and (symbol? message) (pair? irritants) (string? (car irritants)))))
    (begin-report (and names-procedure message))
    (note-kind! (cons message irritants))
    (say (if names-procedure (car irritants) message))
    (for-each-one (lambda (irritant)
                    (say-byte (code #\space))
                    (show irritant))
                  (if names-procedure (cdr irritants) irritants))
    (end-report)))
