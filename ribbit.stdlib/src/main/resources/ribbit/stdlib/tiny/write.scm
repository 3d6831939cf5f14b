;;; The printer (R4RS 6.10.3).

(define-inline (write-string text port) (write-bytes (string-codes text) port))

(define-inline (write-name symbol port)
  (write-bytes (symbol-bytes symbol) port))

;; Prints a value; if `readably`, then as write does.
(define (print value readably port)
  (cond ((integer? value) (write-bytes (prepend-digits value 10 '()) port))
        ((symbol? value) (write-name value port))
        ((string? value) (if readably (write-quoted value port) (write-string value port)))
        ((char? value) (if readably (write-character value port) (write-byte (char->integer value) port)))
        ((vector? value)
         (write-byte (code #\#) port)
         (print (vector-items value) readably port))
        ((or (pair? value) (null? value))
         (write-byte (code #\() port)
         (print-items value readably port)
         (write-byte (code #\)) port))
        (else (write-name (cond ((same? value #t) (words "#t"))
                                ((not value) (words "#f"))
                                ((procedure? value) (words "#<procedure>"))
                                (else (words "#<object>")))
                          port))))

(define (write-quoted text port)
  (write-byte (code #\") port)
  (for-each-one (lambda (next) (write-escaped next port)) (string-codes text))
  (write-byte (code #\") port))

;; A carriage return as it stands would be read back as a line feed.
(define-inline (write-escaped next port)
  (cond ((same? next (code #\return)) (write-byte (code #\\) port) (write-byte (code #\r) port))
        (else (if (or (same? next (code #\")) (same? next (code #\\))) (write-byte (code #\\) port))
              (write-byte next port))))

(define (write-character character port)
  (write-byte (code #\#) port)
  (write-byte (code #\\) port)
  (let ((named (rassoc (char->integer character) character-names)))
    (print (if named (car named) character) #f port)))

(define (printer readably)
  (lambda (value (port current-output)) (print value readably port)))

(define write (printer #t))
(define display (printer #f))

(define-shortcuts write
  ((value) (print value #t current-output))
  ((value port) (print value #t port)))

(define-shortcuts display
  ((value) (print value #f current-output))
  ((value port) (print value #f port)))
