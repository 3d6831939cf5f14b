;;; The printer (R4RS 6.10.3).

(export write display)

;; Prints a value; if `readably`, then as write does.
(define (print value readably port)
  (cond ((integer? value) (write-codes (prepend-digits value 10 '()) port))
        ((symbol? value) (write-string (symbol->string value) port))
        ((or (pair? value) (null? value))
         (write-code (code #\() port)
         (print-items value readably port)
         (write-code (code #\)) port))
        ((and (string? value) (not readably)) (write-string value port))
        ((and (char? value) (not readably)) (write-code (char->integer value) port))
        ((string? value)
         (write-code (code #\") port)
         (for-each-one (lambda (next)
                         (if (or (same? next (code #\")) (same? next (code #\\)))
                             (write-code (code #\\) port))
                         (write-code next port))
                       (string-codes value))
         (write-code (code #\") port))
        (else
         (write-code (code #\#) port)
         (cond ((vector? value) (print (vector-items value) readably port))
               ((char? value)
                (write-code (code #\\) port)
                (print (character-name value character-names) #f port))
               ((same? value #t) (write-code (code #\t) port))
               ((not value) (write-code (code #\f) port))
               (else (write-string (if (procedure? value) "<procedure>" "<object>") port))))))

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

;; Returns the symbol that names a character, or else the character.
(define (character-name character names)
  (cond ((null? names) character)
        ((same? (cdar names) (char->integer character)) (caar names))
        (else (character-name character (cdr names)))))

(define (write value (port current-output))
  (print value #t port))

(define (display value (port current-output))
  (print value #f port))

(define-shortcuts write ((value) (print value #t current-output)))
(define-shortcuts display ((value) (print value #f current-output)))
