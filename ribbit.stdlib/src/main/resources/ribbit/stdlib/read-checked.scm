;;; What the checked build adds to the reader: errors, and the rest of the compiler's notation.
;;;
;;; A mistake is only noted at first. The reader goes on to the end of the datum before it reports
;;; it, so that the REPL does not take the datum's remains for new input.

;; The first mistake in the current datum: a message, the text at fault or #f, and a line or #f.
(define read-mistake #f)

;; The last closing bracket that was read.
(define last-closer 0)

(define (note-mistake message codes port)
  (if (not read-mistake)
      (set! read-mistake (##rib message codes (and (port-note port) (cdr (port-note port))))))
  0)

(define (read-checked port)
  (set! read-mistake #f)
  (let* ((item (read-item port))
         (datum (if (eof-object? item) item (as-datum item port))))
    (if read-mistake
        (begin (begin-report 'read)
               (say (##field0 read-mistake))
               (if (##field1 read-mistake) (write-codes (##field1 read-mistake) error-output))
               (if (port-note port) (say-place (car (port-note port)) (##field2 read-mistake)))
               (end-report))
        datum)))

(define (say-place file line)
  (say (words " at "))
  (say file)
  (say (words ":"))
  (say line))

(define (as-datum item port)
  (cond ((same? item port) (note-mistake (words "unexpected ") (list-of last-closer) port))
        ((same? item dot) (note-mistake (words "misplaced dot") #f port))
        ((eof-object? item) (note-end port))
        (else item)))

(define (note-end port)
  (note-mistake (words "the input ends inside a datum") #f port))

;; Reads the datum after a prefix. A closing bracket there is left to close its list.
(define (read-operand port)
  (let ((item (read-item port)))
    (if (same? item port) (set-port-state! port last-closer))
    (if (eof-object? item) (unread-byte '() port))
    (as-datum item port)))

(define (read-list closer is-vector port)
  (let* ((line (and (port-note port) (cdr (port-note port))))
         (items
          (let next ((reversed '()))
            (let ((item (read-item port)))
              (cond ((same? item port) (reverse reversed))
                    ((eof-object? item)
                     (unread-byte '() port)
                     (if (not read-mistake)
                         (set! read-mistake (##rib (words "the input ends inside the list") #f line)))
                     '())
                    ((and (same? item dot) (pair? reversed) (not is-vector))
                     (let ((tail (read-operand port)))
                       (if (not (null? (next '()))) (as-datum item port))
                       (append-two (reverse reversed) tail)))
                    (else (next (cons (as-datum item port) reversed))))))))
    (if (not (same? last-closer closer)) (as-datum port port))
    items))

(define (skip-block-comment depth port)
  (let ((next (read-code port)))
    (cond ((null? next) (note-end port))
          ((and (same? next (code #\|)) (skip? (code #\#) port))
           (if (zero? depth) (read-item port) (skip-block-comment (- depth 1) port)))
          ((and (same? next (code #\#)) (skip? (code #\|) port))
           (skip-block-comment (+ depth 1) port))
          (else (skip-block-comment depth port)))))

(define (skip-spaces port)
  (if (or (skip? (code #\space) port) (skip? (code #\tab) port))
      (skip-spaces port)))

(define (skip-line-end port)
  (let ((return (skip? (code #\return) port)))
    (or (skip? (code #\newline) port) return)))

(define (parse-scalar-value characters)
  (let ((number (parse-digits characters 16 1 0)))
    (and number (small-integer? number) (scalar-value? number) number)))

;; Reads what follows a backslash in a string, and the rest of that string.
(define (read-escape port)
  (let* ((letter (peek-code port))
         (simple (assv letter string-escapes)))
    (define (then number) (cons number (read-string-codes port)))
    (cond (simple (read-code port) (then (cdr simple)))
          ((or (same? letter (code #\|)) (same? letter (code #\'))) (then (read-code port)))
          ((skip? (code #\x) port)
           (let ((number (and (not (delimiter? (peek-code port)))
                              (parse-scalar-value (read-token (read-code port) port)))))
             (then (if (and number (skip? (code #\;) port))
                       number
                       (note-mistake (words "malformed \\x escape in a string") #f port)))))
          (else (skip-spaces port)
                (if (not (or (skip-line-end port) (null? letter)))
                    (note-mistake (words "unknown escape in a string: \\") (list-of letter) port))
                (skip-spaces port)
                (read-string-codes port)))))

(define (read-character port)
  (let ((first (read-literal-code port)))
    (if (null? first)
        (note-end port)
        (let* ((character (integer->char first))
               (name (if (or (char-alphabetic? character) (char-numeric? character))
                         (read-token first port)
                         (list-of character)))
               (codes (map-one char->integer name)))
          (integer->char
           (cond ((null? (cdr name)) first)
                 ((assv (intern (codes->bytes codes)) character-names) => cdr)
                 ((and (same? (car codes) (code #\x)) (parse-scalar-value (cdr name))))
                 (else (note-mistake (words "unknown character name: ") codes port))))))))

;; Says whether a token looks like 1.5, -1/2 or 1e3.
(define (other-number? codes)
  (define (digit? number) (char-numeric? (integer->char number)))
  (define (without prefix rest)
    (if (and (pair? rest) (same? (car rest) prefix)) (cdr rest) rest))
  (define (unsigned rest) (without (code #\+) (without (code #\-) rest)))
  (let ((start (without (code #\.) (unsigned codes))))
    (and (pair? start)
         (digit? (car start))
         (let next ((rest start))
           (cond ((null? rest) #t)
                 ((or (digit? (car rest)) (same? (car rest) (code #\.))) (next (cdr rest)))
                 ((memv (car rest) `(,(code #\/) ,(code #\e)))
                  (let ((after (unsigned (cdr rest))))
                    (and (pair? after) (next after))))
                 (else #f))))))

(define (first-of wanted codes)
  (and (pair? codes)
       (if (memv (car codes) wanted) (list-of (car codes)) (first-of wanted (cdr codes)))))

;; Says whether a token that starts with # is like ##rib.
(define (primitive-name? codes)
  (and (pair? (cdr codes)) (same? (cadr codes) (code #\#)) (pair? (cddr codes))))

(define (token->datum characters port)
  (let ((codes (map-one char->integer characters)))
    (cond ((parse-number characters 10 '()))
          ((other-number? codes)
           (note-mistake (words "there are only exact integers: ") codes port))
          ((and (not (all-ascii? codes))
                (first-of '(#xa0 #xab #xbb #x2018 #x2019 #x201c #x201d #x201e) codes))
           => (lambda (found)
                (if (same? (car found) #xa0)
                    (note-mistake (words "no-break space in: ") codes port)
                    (note-mistake (words "typographic quote: ") found port))))
          ((or (not (same? (car codes) (code #\#))) (primitive-name? codes))
           (intern (codes->bytes codes)))
          ((and (pair? (cdr codes)) (same? (cadr codes) (code #\e)) (other-number? (cddr codes)))
           (note-mistake (words "not an integer, or its exponent passes 100000: ") codes port))
          (else (case (intern (codes->bytes (cdr codes)))
                  ((t true) #t)
                  ((f false) #f)
                  (else (note-mistake (words "unknown syntax: ") codes port)))))))

(define-with-port (read) (port a-readable-port current-input) (read-checked port))
