;;; The printer (R4RS 6.10.3).

(export write display)

;; Prints a value; if `readably`, then as write does.
(define (print value readably port)
  (check (if-feature reports (count-printed-item)))
  (cond ((integer? value) (write-codes (decimal-codes value) port))
        ((symbol? value) (write-name value port))
        ((or (pair? value) (null? value))
         (write-code (code #\() port)
         (print-items value readably port)
         (write-code (code #\)) port))
        ((if-possible strings (and (string? value) (not readably))) (write-string value port))
        ((if-possible characters (and (char? value) (not readably)))
         (write-code (char->integer value) port))
        ((if-possible strings (string? value))
         (write-code (code #\") port)
         (for-each-one (lambda (next) (write-escaped next port)) (string-codes value))
         (write-code (code #\") port))
        (else
         (write-code (code #\#) port)
         (cond ((if-possible vectors (vector? value)) (print (vector-items value) readably port))
               ((if-possible characters (char? value))
                (write-code (code #\\) port)
                (print (character-name value character-names) #f port))
               ((same? value #t) (write-code (code #\t) port))
               ((not value) (write-code (code #\f) port))
               (else (write-opaque value port))))))

(define-inline (write-escaped next port)
  (if-checked (let ((letter (escape-letter next string-escapes)))
                (if letter (write-code (code #\\) port))
                (write-code (or letter next) port))
              (begin (if (or (same? next (code #\")) (same? next (code #\\)) (same? next (code #\return)))
                         (write-code (code #\\) port))
                     (write-code (if (same? next (code #\return)) (code #\r) next) port))))

;; The letter after a backslash, and the code that it stands for.
(define string-escapes
  `((,(code #\") . ,(code #\")) (,(code #\\) . ,(code #\\)) (,(code #\n) . 10) (,(code #\t) . 9)
    (,(code #\r) . 13) (,(code #\a) . 7) (,(code #\b) . 8)))

(define (escape-letter number escapes)
  (and (pair? escapes)
       (if (same? (cdar escapes) number) (caar escapes) (escape-letter number (cdr escapes)))))

(define-inline (write-opaque value port)
  (if-checked (write-name (cond ((procedure? value) (words "<procedure>"))
                                ((same? value unspecified) (words "<unspecified>"))
                                ((eof-object? value) (words "<eof>"))
                                ((or (input-port? value) (output-port? value)) (words "<port>"))
                                (else (words "<object>")))
                          port)
              (write-name (if (procedure? value) (words "<procedure>") (words "<object>")) port)))

(define (print-items items readably port)
  (if (pair? items)
      (let ((rest (cdr items)))
        (print (car items) readably port)
        (if (not (null? rest))
            (write-code (code #\space) port))
        (print-items rest readably port))
      (if (not (null? items))
          (begin (write-code (code #\.) port)
                 (write-code (code #\space) port)
                 (print items readably port)))))

;; Returns something that displays as a character's name: a symbol, or else the character.
(define (character-name character names)
  (cond ((null? names)
         (if (if-checked (< (char->integer character) (code #\space)) #f)
             (##rib 0
                    (bytes->name (cons (code #\x) (prepend-digits (char->integer character) 16 '())))
                    symbol-tag)
             character))
        ((same? (cdar names) (char->integer character)) (caar names))
        (else (character-name character (cdr names)))))

(define (write value (port current-output))
  (print value #t port))

(define (display value (port current-output))
  (print value #f port))

(define-shortcuts write
  ((value) (print value #t current-output))
  ((value port) (print value #t port)))

(define-shortcuts display
  ((value) (print value #f current-output))
  ((value port) (print value #f port)))

;;; Checks

(define-with-port (write value) (port a-writable-port current-output)
  (with-no-value (print value #t port)))

(define-with-port (display value) (port a-writable-port current-output)
  (with-no-value (print value #f port)))
