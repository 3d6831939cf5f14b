;;; The reader (R4RS 6.10.2 and 7.1.2).

(export read)

;; No datum reads as this symbol, since it is the dot of a dotted list.
(define dot (words "."))

(define byte-order-mark #xfeff)

;; Reads a datum, a dot, or a closing parenthesis, for which it returns the port.
(define (read-item port)
  (let ((first (read-code port)))
    (cond ((null? first) eof-object)
          ((<= first (code #\space)) (read-item port))
          ((if-checked (same? first byte-order-mark) #f) (read-item port))
          ((same? first (code #\;))
           (if-checked (begin (skip-rest-of-line port) (read-item port)) (skip-line port)))
          ((same? first (code #\()) (if-checked (read-list (code #\)) #f port) (read-items port)))
          ((if-checked (same? first (code #\[)) #f) (read-list (code #\]) #f port))
          ((or (same? first (code #\))) (if-checked (same? first (code #\])) #f))
           (check (set! last-closer first))
           port)
          ((same? first (code #\")) (codes->string (read-string-codes port)))
          ((same? first (code #\')) (read-abbreviation 'quote port))
          ((same? first (code #\`)) (read-abbreviation 'quasiquote port))
          ((same? first (code #\,))
           (read-abbreviation (if (skip? (code #\@) port) 'unquote-splicing 'unquote) port))
          ((and (same? first (code #\#)) (skip? (code #\() port))
           (list->vector (if-checked (read-list (code #\)) #t port) (read-items port))))
          ((if-checked (and (same? first (code #\#)) (skip? (code #\|) port)) #f)
           (skip-block-comment 0 port))
          ((if-checked (and (same? first (code #\#)) (skip? (code #\;) port)) #f)
           (read-operand port)
           (read-item port))
          ((and (same? first (code #\#)) (skip? (code #\\) port))
           (if-checked (read-character port) (read-simple-character port)))
          (else (if-checked (token->datum (read-token first port) port) (read-atom first port))))))

(define (read-simple-character port)
  (let* ((next (read-literal-code port))
         (character (integer->char next))
         (named (and (char-alphabetic? character)
                     (assv (read-atom next port) character-names))))
    (if named (integer->char (cdr named)) character)))

(define (skip-rest-of-line port)
  (if (not (memv (read-code port) `(() ,(code #\newline) ,(code #\return))))
      (skip-rest-of-line port)))

;; Takes the next character if it is the expected one.
(define (skip? expected port)
  (and (same? (peek-code port) expected)
       (read-code port)))

(define (skip-line port)
  (let ((next (read-literal-code port)))
    (if (or (null? next) (same? next (code #\newline)))
        (read-item port)
        (skip-line port))))

(define (read-abbreviation keyword port)
  (list-of keyword (if-checked (read-operand port) (read-item port))))

(define (read-items port)
  (let ((item (read-item port)))
    (cond ((or (same? item port) (eof-object? item)) '())
          ((same? item dot) (car (read-items port)))
          (else (cons item (read-items port))))))

;; Reads a character of a literal, where a line end of any kind is a line feed.
(define (read-literal-code port)
  (let ((next (read-code port)))
    (if (same? next (code #\return))
        (begin (skip? (code #\newline) port) (code #\newline))
        next)))

(define (read-string-codes port)
  (let ((next (read-literal-code port)))
    (check (if (null? next) (note-end port)))
    (cond ((or (null? next) (same? next (code #\"))) '())
          ((if-checked (same? next (code #\\)) #f) (read-escape port))
          (else (cons (if (if-checked #f (same? next (code #\\))) (unescape (read-code port)) next)
                      (read-string-codes port))))))

(define (unescape letter)
  (cond ((if-optional (same? letter (code #\n)) #f) (code #\newline))
        ((if-optional (same? letter (code #\t)) #f) (code #\tab))
        ((same? letter (code #\r)) (code #\return))
        (else letter)))

;; Returns the characters up to a delimiter, in lower case. `first` has been read already.
(define (read-token first port)
  (cons (char-downcase (integer->char first))
        (if (delimiter? (peek-code port))
            '()
            (read-token (read-code port) port))))

(define (delimiter? next)
  (or (null? next)
      (<= next (code #\space))
      (if-checked (or (same? next (code #\[)) (same? next (code #\]))) #f)
      (same? next (code #\())
      (same? next (code #\)))
      (same? next (code #\"))
      (same? next (code #\;))))

(define (read-atom first port)
  (let ((characters (read-token first port)))
    (or (parse-number characters 10 '())
        (let ((symbol (string->symbol (list->string characters))))
          (cond ((same? symbol (words "#t")) #t)
                ((same? symbol (words "#f")) #f)
                (else symbol))))))

(define (read (port current-input))
  (read-item port))

(define-shortcuts read (() (read-item current-input)) ((port) (read-item port)))
