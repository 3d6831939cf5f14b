;;; The reader (R4RS 6.10.2 and 7.1.2).

(export read)

;; No datum reads as this symbol, since it is the dot of a dotted list.
(define dot (string->symbol "."))

;; Reads a datum, a dot, or a closing parenthesis, for which it returns the port.
(define (read-item port)
  (let ((first (read-code port)))
    (cond ((null? first) eof-object)
          ((<= first (code #\space)) (read-item port))
          ((same? first (code #\;)) (skip-line port))
          ((same? first (code #\()) (read-items port))
          ((same? first (code #\))) port)
          ((same? first (code #\")) (codes->string (read-string-codes port)))
          ((same? first (code #\')) (read-abbreviation 'quote port))
          ((same? first (code #\`)) (read-abbreviation 'quasiquote port))
          ((same? first (code #\,))
           (read-abbreviation (if (skip? (code #\@) port) 'unquote-splicing 'unquote) port))
          ((and (same? first (code #\#)) (skip? (code #\() port))
           (list->vector (read-items port)))
          ((and (same? first (code #\#)) (skip? (code #\\) port))
           (let* ((next (read-code port))
                  (character (integer->char next))
                  (named (and (char-alphabetic? character)
                              (assv (read-atom next port) character-names))))
             (if named (integer->char (cdr named)) character)))
          (else (read-atom first port)))))

;; Takes the next character if it is the expected one.
(define (skip? expected port)
  (and (same? (peek-code port) expected)
       (read-code port)))

(define (skip-line port)
  (let ((next (read-code port)))
    (if (or (null? next) (same? next (code #\newline)))
        (read-item port)
        (skip-line port))))

(define (read-abbreviation keyword port)
  (list-of keyword (read-item port)))

(define (read-items port)
  (let ((item (read-item port)))
    (cond ((or (same? item port) (eof-object? item)) '())
          ((same? item dot) (car (read-items port)))
          (else (cons item (read-items port))))))

(define (read-string-codes port)
  (let ((next (read-code port)))
    (if (or (null? next) (same? next (code #\")))
        '()
        (cons (if (same? next (code #\\)) (unescape (read-code port)) next)
              (read-string-codes port)))))

(define (unescape letter)
  (if-optional (cond ((same? letter (code #\n)) (code #\newline))
                     ((same? letter (code #\t)) (code #\tab))
                     (else letter))
               letter))

;; Returns the characters up to a delimiter, in lower case. `first` has been read already.
(define (read-token first port)
  (cons (char-downcase (integer->char first))
        (let ((next (peek-code port)))
          (if (or (null? next)
                  (<= next (code #\space))
                  (same? next (code #\())
                  (same? next (code #\)))
                  (same? next (code #\"))
                  (same? next (code #\;)))
              '()
              (read-token (read-code port) port)))))

(define (read-atom first port)
  (let* ((characters (read-token first port))
         (name (list->string characters)))
    (or (parse-number characters 10 '())
        (equal? name "#t")
        (and (not (equal? name "#f"))
             (string->symbol name)))))

(define (read (port current-input))
  (read-item port))

(define-shortcuts read (() (read-item current-input)))
