;;; As much of Scheme's syntax as editing needs: what is open at the end of a text.

(define-inline (is-opener? number) (memq number (codes-of "([")))
(define-inline (is-closer? number) (memq number (codes-of ")]")))
(define-inline (is-blank? number) (<= number (code #\space)))

;; Of the text that was last scanned: the tails of it that start with an open bracket, innermost first;
;; the one that its last character closes, or #f; and whether it ends inside a string or the like.
(define open-brackets '())
(define closed-bracket #f)
(define is-in-text #f)

;; Returns what it needs to be whole: #f, or 'datum or 'closer. A text of only blanks gives 'blank.
(define (scan-text! text)
  (set! open-brackets '())
  (set! closed-bracket #f)
  (let next ((rest text) (lack 'blank) (is-in-token #f))
    (set! is-in-text (not rest))
    (cond ((not rest) 'closer)
          ((null? rest) (if (pair? open-brackets) 'closer lack))
          ((is-blank? (car rest)) (next (cdr rest) lack #f))
          ((same? (car rest) (code #\;)) (next (or (memq (code #\newline) rest) '()) lack #f))
          ((after-prefix (codes-of "#|") rest) => (lambda (inside) (next (after-comment inside 0) lack #f)))
          ((after-prefix (codes-of "#\\") rest) => (lambda (name) (next (if (pair? name) (cdr name) name) #f #t)))
          ((after-prefix (codes-of "#;") rest) => (lambda (datum) (next datum 'datum #f)))
          ((after-prefix (codes-of ",@") rest) => (lambda (datum) (next datum 'datum #f)))
          ((memq (car rest) (codes-of "'`,")) (next (cdr rest) (and (not is-in-token) 'datum) is-in-token))
          ((or (same? (car rest) (code #\")) (and (same? (car rest) (code #\|)) (not is-in-token)))
           (next (after-quoted (cdr rest) (car rest)) #f #f))
          (else (note-bracket! rest)
                (next (cdr rest) #f (not (delimiter? (car rest))))))))

;; A stray closing bracket is for the reader to report.
(define (note-bracket! rest)
  (cond ((is-opener? (car rest)) (set! open-brackets (cons rest open-brackets)))
        ((and (is-closer? (car rest)) (pair? open-brackets))
         (if (null? (cdr rest)) (set! closed-bracket (car open-brackets)))
         (set! open-brackets (cdr open-brackets)))))

(define (after-quoted rest mark)
  (cond ((null? rest) #f)
        ((same? (car rest) mark) (cdr rest))
        (else (after-quoted (if (and (same? (car rest) (code #\\)) (pair? (cdr rest))) (cddr rest) (cdr rest)) mark))))

(define (after-comment rest depth)
  (cond ((null? rest) #f)
        ((after-prefix (codes-of "|#") rest) (if (zero? depth) (cddr rest) (after-comment (cddr rest) (- depth 1))))
        ((after-prefix (codes-of "#|") rest) (after-comment (cddr rest) (+ depth 1)))
        (else (after-comment (cdr rest) depth))))

(define (skip-while test codes)
  (if (and (pair? codes) (test (car codes))) (skip-while test (cdr codes)) codes))

(define (is-in-line? number) (not (same? number (code #\newline))))
(define (is-space? number) (and (is-blank? number) (is-in-line? number)))
(define (is-in-name? number) (not (or (delimiter? number) (memq number (codes-of "'`,")))))

(define (this-line codes) (up-to (skip-while is-in-line? codes) codes))

;; A form whose keyword starts with one of these has a body.
(define body-prefixes
  (list (codes-of "def") (codes-of "let") (codes-of "lambda") (codes-of "case") (codes-of "do ") (codes-of "when")
        (codes-of "unless") (codes-of "begin") (codes-of "guard") (codes-of "parameterize") (codes-of "syntax-rules")
        (codes-of "with-") (codes-of "call-with-") (codes-of "receive") (codes-of "test-group")))

;; The indentation of a line that follows a text.
(define (indentation-after text)
  (define (column-of tail) (total-width (this-line (reverse (up-to tail text)))))
  (scan-text! text)
  (if (or is-in-text (null? open-brackets))
      0
      (let* ((head (cdar open-brackets))
             (gap (skip-while is-in-name? head))
             (operand (skip-while is-space? gap)))
        (cond ((search (lambda (head prefix) (after-prefix prefix head)) head body-prefixes) (+ (column-of head) 1))
              ((or (same? gap head) (null? operand) (memq (car operand) (codes-of "\n;"))) (column-of head))
              (else (column-of operand))))))
