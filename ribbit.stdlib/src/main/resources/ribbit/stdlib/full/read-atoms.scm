;;; The reader's strings, characters, numbers and symbols.

;; Whether a token has had anything but ASCII since the last search for misleading marks.
(define has-seen-wide #f)

;; R7RS has other definitions of these, since it may keep the case of identifiers.
(define-inline (fold-letter number) (ascii-lower-case number))
(define-inline (lowered codes) codes)
(define-inline (ends-token? next) (delimiter? next))
(define-inline (token->symbol codes) (codes->symbol codes))

;; Returns the codes up to a delimiter. `first` has been read already.
(define (read-token first port)
  (if (< #x7f first) (set! has-seen-wide #t))
  (cons (fold-letter first) (finish-token (token-run port) port)))

(define (finish-token run port)
  (let ((next (read-code port)))
    (if (ends-token? next)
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

;; Reads up to a closing quote or bar.
(define (read-string-codes closer port)
  (let ((next (read-text-code port)))
    (cond ((null? next) (note-end port) '())
          ((same? next closer) '())
          ((same? next (code #\\)) (read-escape closer port))
          (else (let ((run (string-run port)))
                  (cons next (after-run run (read-string-codes closer port))))))))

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
(define (read-escape closer port)
  (let* ((letter (peek-code port))
         (simple (assq letter string-escapes)))
    (define (then number) (cons number (read-string-codes closer port)))
    (cond (simple (read-code port) (then (cdr simple)))
          ((or (same? letter (code #\|)) (same? letter (code #\'))) (then (read-code port)))
          ((skip? (code #\x) port)
           (let ((number (parse-scalar-value (lowered (finish-token '() port)))))
             (then (if (and number (skip? (code #\;) port))
                       number
                       (note-mistake (words "malformed \\x escape in a string") #f port)))))
          (else (skip-spaces port)
                (if (not (or (skip-line-end port) (null? letter)))
                    (note-mistake (words "unknown escape in a string: \\") (list-of letter) port))
                (skip-spaces port)
                (read-string-codes closer port)))))

(define (read-character port)
  (let ((first (read-text-code port)))
    (if (null? first)
        (note-end port)
        (let ((name (if (or (small-letter? (ascii-lower-case first)) (digit? first))
                        (lowered (read-token first port))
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

(define-inline (why-no-number) (words "there are only exact integers: "))

(define-inline (other-exact-number? codes)
  (and (pair? (cdr codes)) (same? (cadr codes) (code #\e)) (other-number? (cddr codes))))

;; Says whether a token that starts with # is like ##rib.
(define (primitive-name? codes)
  (and (pair? (cdr codes)) (same? (cadr codes) (code #\#)) (pair? (cddr codes))))

(define no-break-space #xa0)
(define misleading-marks '(#xa0 #xab #xbb #x2018 #x2019 #x201c #x201d #x201e))

(define (token->datum token port)
  (let ((first (car token)))
    (if (and (small-letter? first) (not has-seen-wide))
        (codes->symbol token)
        (other-token->datum first token (lowered token) port))))

;; `codes` is the token in lower case.
(define (other-token->datum first token codes port)
  (cond ((and (same? first (code #\.)) (null? (cdr codes))) (dot-item))
        ((and (same? first (code #\#)) (has-two? codes) (memq (cadr codes) (codes-of "tf")))
         (same? (cadr codes) (code #\t)))
        ((parse-number codes 10 '()))
        ((other-number? codes) (note-mistake (why-no-number) codes port))
        ((and has-seen-wide (begin (set! has-seen-wide #f) (from-any misleading-marks codes)))
         => (lambda (found)
              (if (same? (car found) no-break-space)
                  (note-mistake (words "no-break space in: ") codes port)
                  (note-mistake (words "typographic quote: ") (list (car found)) port))))
        ((or (not (same? first (code #\#))) (primitive-name? codes)) (token->symbol token))
        ((other-exact-number? codes)
         (note-mistake (words "not an integer, or its exponent passes 100000: ") codes port))
        (else (case (codes->symbol (cdr codes))
                ((true) #t)
                ((false) #f)
                (else (note-mistake (words "unknown syntax: ") codes port))))))
