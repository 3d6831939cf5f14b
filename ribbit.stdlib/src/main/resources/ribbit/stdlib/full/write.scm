;;; The printer (R4RS 6.10.3).

;; Prints a value; if `readably`, then as write does.
(define (print value readably port)
  (if-feature reports (count-printed-item))
  (cond ((integer? value) (write-bytes (decimal-codes value) port))
        ((beyond-integers? value) (write-bytes (number->codes value 10) port))
        ((symbol? value) (print-symbol value readably port))
        ((or (pair? value) (null? value))
         (write-byte (code #\() port)
         (print-items value readably port)
         (write-byte (code #\)) port))
        ((string? value) (if readably (write-quoted value (code #\") port) (write-string value port)))
        ((and (char? value) (not readably)) (write-code (char->integer value) port))
        (else
         (write-byte (code #\#) port)
         (cond ((vector? value) (print (sequence->list value) readably port))
               ((char? value)
                (write-byte (code #\\) port)
                (write-character-name (char->integer value) port))
               ((same? value #t) (write-byte (code #\t) port))
               ((not value) (write-byte (code #\f) port))
               (else (print-other value readably port))))))

;; R7RS has other definitions of these, for cycles and for its own notations.
(define-inline (print-datum value readably port) (print value readably port))
(define-inline (print-symbol symbol readably port) (write-name symbol port))
(define-inline (print-other value readably port) (write-name (kind-of value) port))

(define (kind-of value)
  (cond ((procedure? value) (words "<procedure>"))
        ((same? value unspecified) (words "<unspecified>"))
        ((eof-object? value) (words "<eof>"))
        ((or (input-port? value) (output-port? value)) (words "<port>"))
        ((promise? value) (words "<promise>"))
        (else (words "<object>"))))

;; Returns the key of the first entry that has this value, or #f.
(define (key-of value entries)
  (and (pair? entries)
       (if (same? (cdar entries) value) (caar entries) (key-of value (cdr entries)))))

;; The letter after a backslash, and the code that it stands for.
(define string-escapes
  `((,(code #\") . ,(code #\")) (,(code #\\) . ,(code #\\)) (,(code #\n) . 10) (,(code #\t) . 9)
    (,(code #\r) . 13) (,(code #\a) . 7) (,(code #\b) . 8)))

(define-inline (escape-letter number mark) (key-of number string-escapes))

(define (write-quoted text mark port)
  (write-byte mark port)
  (do ((cursor (start-of text) (advance cursor)))
      ((is-end? text cursor))
    (let* ((number (element-at text cursor))
           (letter (escape-letter number mark)))
      (if letter (write-byte (code #\\) port))
      (write-code (or letter number) port)))
  (write-byte mark port))

(define (write-character-name number port)
  (let ((name (key-of number character-names)))
    (cond (name (write-name name port))
          ((< number (code #\space)) (write-bytes (cons (code #\x) (prepend-digits number 16 '())) port))
          (else (write-code number port)))))

(define-with-port (write value) (port a-writable-port current-output)
  (with-no-value (print-datum value #t port)))

(define-with-port (display value) (port a-writable-port current-output)
  (with-no-value (print-datum value #f port)))
