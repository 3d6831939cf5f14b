;;; What R7RS adds to the printer (6.13.3): datum labels, |symbols| and its own types.

(export write-shared write-simple)

(define-inline (print-datum value readably port)
  (print (if-feature (or cycles foreign) (labelling-cycles value) value) readably port))

(define (labelling-cycles value)
  (if (is-circular? value) (with-labels value #f) value))

(define-with-port (write-shared value) (port a-writable-port current-output)
  (with-no-value (print (with-labels value #t) #t port)))

(define-with-port (write-simple value) (port a-writable-port current-output)
  (with-no-value (print value #t port)))

;; Prints what follows the number sign.
(define-inline (print-other value readably port)
  (cond ((label? value) (print-label value readably port))
        ((bytevector? value)
         (write-name (words "u8") port)
         (print (sequence->list value) #f port))
        ((record? value) (print-named (words "<record ") (record-type-name (element value 0)) port))
        ((record-type? value) (print-named (words "<record-type ") (record-type-name value) port))
        ((error-object? value) (print-error value port))
        ((macro? value) (write-name (words "<macro>") port))
        ((values? value) (print-named (words "<values ") (count-items (##field0 value)) port))
        ((binary-port? value) (write-name (words "<binary port>") port))
        ((environment? value) (write-name (words "<environment>") port))
        (else (if-feature foreign-values (print-foreign value port) (write-name (kind-of value) port)))))

(define (print-foreign value port)
  (let ((text (##describe value)))
    (if text (print-named (words "<") text port) (write-name (kind-of value) port))))

;; An error object inside another's irritants shows none of its own, since it may be the same one.
(define is-in-error #f)

(define (print-error error port)
  (write-name (words "<error ") port)
  (if is-in-error
      (write-name (words "...") port)
      (begin (set! is-in-error #t)
             (print-parts (##field0 error) port)
             (set! is-in-error #f)))
  (write-byte (code #\>) port))

(define (print-named opening name port)
  (write-name opening port)
  (print name #f port)
  (write-byte (code #\>) port))

(define (print-label label readably port)
  (print (##field0 label) #f port)
  (if (##field1 label)
      (begin (write-byte (code #\=) port)
             (print (##field1 label) readably port))
      (write-byte (code #\#) port)))

;;; Symbols that would not read back without bars

(define-inline (print-symbol symbol readably port)
  (if (if-feature (or odd-symbols foreign) (and readably (needs-bars? symbol)) #f)
      (write-quoted (spelling->string (spelling-of symbol)) (code #\|) port)
      (write-name symbol port)))

;; A file with no name is described by a symbol, which is not to have bars.
(define-inline (show-file name)
  (if (if-feature (or odd-symbols foreign) (symbol? name) #f) (say name) (show name)))

(define-inline (escape-letter number mark)
  (if (if-feature (or odd-symbols foreign) (same? number mark) #f) mark (key-of number string-escapes)))

(define (needs-bars? symbol)
  (let ((codes (sequence->list (spelling->string (spelling-of symbol)))))
    (or (null? codes)
        (same? symbol dot)
        (has-odd-code? codes)
        (and (same? (car codes) (code #\#)) (not (primitive-name? codes)))
        (looks-numeric? codes))))

(define (has-odd-code? codes)
  (and (pair? codes)
       (let ((number (car codes)))
         (or (and (not (small-letter? number))
                  (or (<= number (code #\space))
                      (memq number (codes-of "()[]{}\"';`,|\\\x7f;\xfeff;"))
                      (memq number misleading-marks)))
             (has-odd-code? (cdr codes))))))

;; It errs on the side of bars. Parsing would bring every kind of number into the program.
(define (looks-numeric? codes)
  (let* ((has-sign (memq (car codes) (codes-of "+-")))
         (rest (map-one ascii-lower-case (if has-sign (cdr codes) codes)))
         (start (or (after-prefix (codes-of ".") rest) rest)))
    (if (and (pair? start) (digit? (car start)))
        (let ((last (car (reverse start))))
          (or (digit? last) (memq last (codes-of ".#i"))))
        (and has-sign
             (or (null? (after-prefix (codes-of "i") rest))
                 (after-prefix (codes-of "inf.0") rest)
                 (after-prefix (codes-of "nan.0") rest))))))

;; The machine cannot tell the symbol with an empty name from those that have none.
(define-inline (unlisted-symbols) (if-feature empty-symbol (list (for-eval (words ""))) '()))
