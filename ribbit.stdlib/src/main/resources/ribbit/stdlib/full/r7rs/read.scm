;;; What R7RS adds to the reader (2 and 7.1.2): case, |symbols|, bytevectors and datum labels.

;;; A folding is #f for none, #t for ASCII letters, or `all` after #!fold-case.

(define usual-folding (if-feature case-sensitive #f #t))

;; The folding of each port that has one of its own.
(define port-foldings '())

;; That of the datum which is being read.
(define datum-folding #f)

(define has-labels #f)

(define (set-folding! port choice)
  (set! datum-folding choice)
  (let ((entry (assq port port-foldings)))
    (if entry (set-cdr! entry choice) (set! port-foldings (cons (cons port choice) port-foldings)))))

(define (folding-of port)
  (let ((entry (assq port port-foldings)))
    (if entry (cdr entry) usual-folding)))

(define-inline (begin-datum! port)
  (begin (set! datum-folding (folding-of port))
         (set! has-labels #f)
         (if-feature eval (set! list-depth 0))))

(define-inline (fold-letter number) (if datum-folding (ascii-lower-case number) number))
(define-inline (lowered codes) (if datum-folding codes (map-one ascii-lower-case codes)))

;; In the text of an R4RS program, a bar may stand inside a symbol.
(define-inline (ends-token? next)
  (or (delimiter? next) (and (same? next (code #\|)) (not (same? datum-folding #t)))))

;; Other programs are spared Unicode's tables.
(define-inline (token->symbol codes)
  (codes->symbol (if-feature (or case-sensitive eval)
                             (if (same? datum-folding 'all) (folded-codes codes) codes)
                             codes)))

(define-inline (read-other-item first port)
  (if (same? first (code #\|))
      (codes->symbol (read-string-codes (code #\|) port))
      (token->datum (read-token first port) port)))

(define (read-other-sharp next port)
  (cond ((and (small-integer? next) (digit? next)) (read-label (- next (code #\0)) port))
        (else
         (set-port-state! port next)
         (let* ((codes (read-token (code #\#) port))
                (word (map-one ascii-lower-case codes)))
           (define (spells? wanted) (null? (after-prefix wanted word)))
           (cond ((and (spells? (codes-of "#u8")) (skip? (code #\() port)) (read-bytes-literal port))
                 ((spells? (codes-of "#!fold-case")) (set-folding! port 'all) (read-item port))
                 ((spells? (codes-of "#!no-fold-case")) (set-folding! port #f) (read-item port))
                 (else (token->datum codes port)))))))

(define (read-bytes-literal port)
  (let ((items (read-list (code #\)) #t port)))
    (if (memq #f (map-one byte? items))
        (note-mistake (words "a bytevector holds only integers from 0 to 255") #f port)
        (list->bytevector items))))

(define largest-label 99999999)

(define (read-label number port)
  (let ((next (read-code port)))
    (set! has-labels #t)
    (cond ((same? next (code #\=)) (list (label-mark) number (read-operand port)))
          ((same? next (code #\#)) (list (label-mark) number))
          ((and (small-integer? next) (digit? next) (< (* number 10) largest-label))
           (read-label (+ (* number 10) (- next (code #\0))) port))
          (else (set-port-state! port next)
                (note-mistake (words "malformed datum label") #f port)))))

(define (finish-datum tree port)
  (if has-labels
      (begin (set! loose-label #f)
             (let ((datum (tie-labels tree)))
               (if loose-label
                   (note-mistake (words "no datum has the label ") (decimal-codes loose-label) port)
                   datum)))
      tree))

;;; The REPL and `load` keep the case of a form that starts as an R7RS program does, and after an
;;; `import` of all that follows.

(define is-at-form-start #f)

(define (read-form port)
  (set! is-at-form-start #t)
  (let ((form (read-datum port)))
    (set! is-at-form-start #f)
    form))

(define-inline (read-first-item port) (if-feature eval (read-head port) (read-item port)))
(define-inline (leave-form-start!) (if-feature eval (set! is-at-form-start #f)))

(define (read-head port)
  (let* ((is-outermost is-at-form-start)
         (item (begin (leave-form-start!) (enter-list!) (read-item port))))
    (if (and is-outermost (same? datum-folding #t) (memq item '(import define-library)))
        (begin (set! datum-folding #f)
               (if (same? item 'import) (set! usual-folding #f))))
    item))

(define-inline (names-interpreter? bytes)
  (and (after-prefix (codes-of "!") bytes)
       (not (after-prefix (codes-of "!fold-case") bytes))
       (not (after-prefix (codes-of "!no-fold-case") bytes))))
