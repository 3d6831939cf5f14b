;;; The reader's strings, characters, numbers and symbols.

;; Whether a token has had anything but ASCII since the last search for misleading marks.
(define has-seen-wide #f)

;; Returns the codes up to a delimiter, in lower case. `first` has been read already.
(define (read-token first port)
  (if (< #x7f first) (set! has-seen-wide #t))
  (cons (ascii-lower-case first) (finish-token (token-run port) port)))

(define (finish-token run port)
  (let ((next (read-code port)))
    (if (delimiter? next)
        (begin (set-port-state! port next) run)
        (after-run run (read-token next port)))))

;; A host may have a quick way to take the next ASCII codes of a token or a string.
(define-inline (token-run port) '())
(define-inline (string-run port) '())
(define-inline (after-run run codes) codes)

(define (delimiter? next)
  (or (null? next)
      (<= next (code #\space))
      (memq next (codes-of "()\";[]"))))

(for-speed
 (define-inline (delimiter? next)
   (cond ((null? next) #t)
         ((< (code #\]) next) #f)
         ((< (code #\)) next) (or (same? next (code #\;)) (same? next (code #\[)) (same? next (code #\]))))
         (else (or (<= (code #\() next) (<= next (code #\space)) (same? next (code #\")))))))

;;; Strings and characters

(define (read-string-codes port)
  (let ((next (read-text-code port)))
    (cond ((null? next) (note-end port) '())
          ((same? next (code #\")) '())
          ((same? next (code #\\)) (read-escape port))
          (else (let ((run (string-run port)))
                  (cons next (after-run run (read-string-codes port))))))))

(define (skip-spaces port)
  (if (or (skip? (code #\space) port) (skip? (code #\tab) port))
      (skip-spaces port)))

(define (skip-line-end port)
  (let ((return (skip? (code #\return) port)))
    (or (skip? (code #\newline) port) return)))

(define (parse-scalar-value codes)
  (let ((number (parse-digits codes 16 1 0)))
    (and number (small-integer? number) (scalar-value? number) number)))

;; Reads what follows a backslash in a string, and the rest of that string.
(define (read-escape port)
  (let* ((letter (peek-code port))
         (simple (assq letter string-escapes)))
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
  (let ((first (read-text-code port)))
    (if (null? first)
        (note-end port)
        (let ((name (if (or (small-letter? (ascii-lower-case first)) (digit? first))
                        (read-token first port)
                        (list first))))
          (integer->char
           (cond ((null? (cdr name)) first)
                 ((assq (codes->symbol name) character-names) => cdr)
                 ((and (same? (car name) (code #\x)) (parse-scalar-value (cdr name))))
                 (else (note-mistake (words "unknown character name: ") name port))))))))

;;; Numbers and symbols

;; Says whether a token looks like 1.5, -1/2 or 1e3.
(define (other-number? codes)
  (define (without prefix rest)
    (if (and (pair? rest) (same? (car rest) prefix)) (cdr rest) rest))
  (define (unsigned rest) (without (code #\+) (without (code #\-) rest)))
  (let ((start (without (code #\.) (unsigned codes))))
    (and (pair? start)
         (digit? (car start))
         (let next ((rest start))
           (cond ((null? rest) #t)
                 ((or (digit? (car rest)) (same? (car rest) (code #\.))) (next (cdr rest)))
                 ((memq (car rest) (codes-of "/e"))
                  (let ((after (unsigned (cdr rest))))
                    (and (pair? after) (next after))))
                 (else #f))))))

;; Says whether a token that starts with # is like ##rib.
(define (primitive-name? codes)
  (and (pair? (cdr codes)) (same? (cadr codes) (code #\#)) (pair? (cddr codes))))

(define no-break-space #xa0)
(define misleading-marks '(#xa0 #xab #xbb #x2018 #x2019 #x201c #x201d #x201e))

(define (token->datum codes port)
  (let ((first (car codes)))
    (cond ((and (small-letter? first) (not has-seen-wide)) (codes->symbol codes))
          ((and (same? first (code #\#)) (has-two? codes) (memq (cadr codes) (codes-of "tf")))
           (same? (cadr codes) (code #\t)))
          ((parse-number codes 10 '()))
          ((other-number? codes)
           (note-mistake (words "there are only exact integers: ") codes port))
          ((and has-seen-wide (begin (set! has-seen-wide #f) (from-any misleading-marks codes)))
           => (lambda (found)
                (if (same? (car found) no-break-space)
                    (note-mistake (words "no-break space in: ") codes port)
                    (note-mistake (words "typographic quote: ") (list (car found)) port))))
          ((or (not (same? first (code #\#))) (primitive-name? codes)) (codes->symbol codes))
          ((and (pair? (cdr codes)) (same? (cadr codes) (code #\e)) (other-number? (cddr codes)))
           (note-mistake (words "not an integer, or its exponent passes 100000: ") codes port))
          (else (case (codes->symbol (cdr codes))
                  ((true) #t)
                  ((false) #f)
                  (else (note-mistake (words "unknown syntax: ") codes port)))))))
