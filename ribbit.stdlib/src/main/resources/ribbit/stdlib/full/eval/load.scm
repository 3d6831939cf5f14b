;;; eval and load (R4RS 6.10.4). A file is read whole first, and taken as the compiler would.

(export eval)

(define (eval form)
  (evaluate-core (expand-top-level form top-scope)))

;; R7RS has other definitions of these, since it has more scopes and more syntax.
(define-inline (evaluate-in form scope) (eval form))
(define-inline (begin-loading! port scope) #f)

;; So has traces/ of this.
(define-inline (evaluate-loaded form scope) (evaluate-in form scope))

;; Returns the bytes up to the end, with every line ended by one line feed.
(define (read-source-bytes port)
  (let ((byte (read-byte port)))
    (cond ((null? byte) '())
          ((same? byte (code #\return))
           (let ((next (read-byte port)))
             (if (not (same? next (code #\newline))) (unread-byte next port))
             (cons (code #\newline) (read-source-bytes port))))
          (else (cons byte (read-source-bytes port))))))

(define-inline (read-source port) (read-source-bytes port))

(define (check-encoding bytes name who)
  (let ((port (bytes->port bytes)))
    (let next ((line 1))
      (let ((number (decode port)))
        (cond ((null? number))
              ((memq number '(#f 0))
               (begin-report who)
               (note-kind! 'read)
               (say (if (or (memq 0 bytes) (<= #xfe (car bytes)))
                        (words "expected UTF-8 but found UTF-16 or binary data")
                        (words "expected UTF-8 but found Latin-1 or another code page")))
               (say-place name line)
               (end-report))
              (else (next (if (same? number (code #\newline)) (+ line 1) line))))))))

;; Looks at the bytes after a number sign that starts a file.
(define-inline (names-interpreter? bytes) (and (pair? bytes) (same? (car bytes) (code #\!))))

(define (open-source name who)
  (source-port (lend (open-for-input name who) read-source close-input-port) name who))

(define (source-port bytes name who)
  (let ((port (make-input-port #f bytes (cons name 1))))
    (check-encoding bytes name who)
    (skip? byte-order-mark port)
    (if (and (same? (peek-code port) (code #\#)) (names-interpreter? (port-bytes port)))
        (skip-rest-of-line port))
    port))

;; Under -g, the line on which a top-level form starts serves for a part that has none of its own.
(define (note-source-line port)
  (let ((next (peek-code port)))
    (cond ((null? next))
          ((<= next (code #\space)) (read-code port) (note-source-line port))
          ((same? next (code #\;)) (skip-rest-of-line port) (note-source-line port))
          (else (set! source-place (list (cdr (port-note port)) (car (port-note port)) #f))))))

(define (load-in name scope)
  (let ((port (open-source name 'load)))
    (begin-loading! port scope)
    (let next ()
      (if-feature source-lines (note-source-line port))
      (let ((form (read-form port)))
        (if (not (eof-object? form))
            (begin (evaluate-loaded form scope)
                   (next)))))))

(define-checked (load name) (load-in name top-scope))
