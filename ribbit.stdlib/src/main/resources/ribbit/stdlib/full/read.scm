;;; The reader (R4RS 6.10.2 and 7.1.2), with the rest of the compiler's notation.
;;;
;;; A mistake is only noted at first. The reader goes on to the end of the datum before it reports
;;; it, so that the REPL does not take the datum's remains for new input.

;; The first mistake in the current datum: a list of a message, the codes at fault or #f, and a
;; line or #f.
(define read-mistake #f)

;; The last closing bracket that was read.
(define last-closer 0)

(define (current-line port)
  (and (port-place port) (cdr (port-place port))))

(define (note-mistake-at line message codes)
  (if (not read-mistake) (set! read-mistake (list message codes line)))
  0)

(define (note-mistake message codes port)
  (note-mistake-at (current-line port) message codes))

(define (note-end port)
  (note-mistake (words "the input ends inside a datum") #f port))

;; R7RS has other definitions of these, for case and for its own notations.
(define-inline (begin-datum! port) #f)
(define-inline (finish-datum datum port) datum)
(define-inline (read-form port) (read-datum port))
(define-inline (read-first-item port) (read-item port))
(define-inline (leave-form-start!) #f)
(define-inline (leave-list! items line port) #f)
(define-inline (read-other-item first port) (token->datum (read-token first port) port))

(define-inline (read-other-sharp next port)
  (begin (set-port-state! port next)
         (token->datum (read-token (code #\#) port) port)))

;; So has traces/ of these.
(define-inline (trace-list! items line port) #f)
(define-inline (read-item-after item port) (read-item port))

;; What stands for the dot of a list, which is no datum.
(define-inline (dot-item) unspecified)

(define (read-datum port)
  (set! read-mistake #f)
  (begin-datum! port)
  (let* ((item (read-item port))
         (datum (if (eof-object? item) item (finish-datum (as-datum item port) port))))
    (if read-mistake
        (begin (begin-report 'read)
               (note-kind! 'read)
               (say (car read-mistake))
               (if (cadr read-mistake) (say (codes->string (cadr read-mistake))))
               (if (port-place port) (say-place (car (port-place port)) (caddr read-mistake)))
               (end-report))
        datum)))

(define (say-place file line)
  (say (words " at "))
  (say file)
  (say (words ":"))
  (say line))

(define (as-datum item port)
  (cond ((same? item port) (note-mistake (words "unexpected ") (list-of last-closer) port))
        ((same? item (dot-item)) (note-mistake (words "misplaced dot") #f port))
        ((eof-object? item) (note-end port))
        (else item)))

(define byte-order-mark #xfeff)

;; Reads a datum, a dot, or a closing bracket, for which it returns the port.
(define (read-item port)
  (read-any-item port))

(define (read-any-item port)
  (let ((first (read-code port)))
    (cond ((null? first) eof-object)
          ((or (<= first (code #\space)) (same? first byte-order-mark)) (read-item port))
          ((same? first (code #\()) (read-list (code #\)) #f port))
          ((same? first (code #\[)) (read-list (code #\]) #f port))
          ((or (same? first (code #\))) (same? first (code #\])))
           (set! last-closer first)
           port)
          ((same? first (code #\;)) (skip-rest-of-line port) (read-item port))
          ((same? first (code #\")) (codes->string (read-string-codes (code #\") port)))
          ((same? first (code #\')) (read-abbreviation 'quote port))
          ((same? first (code #\`)) (read-abbreviation 'quasiquote port))
          ((same? first (code #\,))
           (read-abbreviation (if (skip? (code #\@) port) 'unquote-splicing 'unquote) port))
          ((same? first (code #\#)) (read-sharp port))
          (else (read-other-item first port)))))

;; Reads what follows a number sign.
(define (read-sharp port)
  (let ((next (read-code port)))
    (cond ((same? next (code #\\)) (read-character port))
          ((same? next (code #\()) (list->vector (read-list (code #\)) #t port)))
          ((same? next (code #\|)) (skip-block-comment 0 port))
          ((same? next (code #\;)) (read-operand port) (read-item port))
          (else (read-other-sharp next port)))))

(define (read-abbreviation keyword port)
  (leave-form-start!)
  (list keyword (read-operand port)))

;; Reads the datum after a prefix. A closing bracket there is left to close its list.
(define (read-operand port)
  (let ((item (read-item port)))
    (if (same? item port) (set-port-state! port last-closer))
    (if (eof-object? item) (unread-byte '() port))
    (as-datum item port)))

(define (read-list closer is-vector port)
  (let* ((line (current-line port))
         (items
          (let next ((item (read-first-item port)) (reversed '()))
            (cond ((same? item port) (reverse reversed))
                  ((eof-object? item)
                   (unread-byte '() port)
                   (note-mistake-at line (words "the input ends inside the list") #f)
                   '())
                  ((not (same? item (dot-item))) (next (read-item-after item port) (cons item reversed)))
                  ((and (pair? reversed) (not is-vector))
                   (let ((tail (read-operand port)))
                     (if (not (null? (next (read-item port) '()))) (as-datum item port))
                     (append-two (reverse reversed) tail)))
                  (else (next (as-datum item port) reversed))))))
    (if (not (same? last-closer closer)) (as-datum port port))
    (leave-list! items line port)
    (trace-list! items line port)
    items))

(define (skip-rest-of-line port)
  (let ((next (read-code port)))
    (if (not (or (null? next) (same? next (code #\newline)) (same? next (code #\return))))
        (skip-rest-of-line port))))

(define (skip-block-comment depth port)
  (let ((next (read-code port)))
    (cond ((null? next) (note-end port))
          ((and (same? next (code #\|)) (skip? (code #\#) port))
           (if (zero? depth) (read-item port) (skip-block-comment (- depth 1) port)))
          ((and (same? next (code #\#)) (skip? (code #\|) port))
           (skip-block-comment (+ depth 1) port))
          (else (skip-block-comment depth port)))))

(define-with-port (read) (port a-readable-port current-input) (read-datum port))
