;;; What R7RS adds for strings (6.7), and for mapping them (6.10).

(export string-copy! string-map string-for-each)

(define-with-range (string-copy (text a-string)) (text start end)
  (substring text start end))

(define-with-range (string->list (text a-string)) (text start end)
  (codes->characters (range->list text start end)))

(define-with-range (string-fill! (text a-string-to-change) (character a-character)) (text start end)
  (fill-range! text (char->integer character) start end))

(define-with-range (string-copy! (target a-string-to-change) at (source a-string)) (source start end)
  (copy-range! target at source start end 'string-copy!))

(define-inline (string->characters text)
  (codes->characters (sequence->list text)))

(define-unranged (string-copy (text a-string)) whole-string-copy (string-copy text))
(define-unranged (string->list (text a-string)) whole-string->list (string->characters text))

(define-unranged (string-fill! (text a-string-to-change) (character a-character)) whole-string-fill!
  (fill-sequence! text (char->integer character)))

(define (characters->string characters who)
  (each-of a-character characters who)
  (list->string characters))

;; After the first string, R7RS has others and SRFI 13 a range. Returns the strings to go through.
(define (mapped-strings first others who)
  (if (and (pair? others) (small-integer? (car others)) (not (drop-pairs others 3)))
      (list (substring first
                       (car others)
                       (checked-end first (car others) (if (null? (cdr others)) absent (cadr others)) who)))
      (begin (each-of a-string others who) (cons first others))))

(define-checked (string-map (procedure a-procedure) (first a-string) (others anything ...))
  (characters->string (map-lists procedure (map-one string->characters (mapped-strings first others 'string-map)))
                      'string-map))

(define-checked (string-for-each (procedure a-procedure) (first a-string) (others anything ...))
  (let ((strings (mapped-strings first others 'string-for-each)))
    (for-each-index procedure integer->char (car strings) (cdr strings))))

(define-unranged (string-map (procedure a-procedure) (text a-string)) whole-string-map
  (characters->string (map-one procedure (string->characters text)) 'string-map))

(define-unranged (string-for-each (procedure a-procedure) (text a-string)) whole-string-for-each
  (for-each-index procedure integer->char text '()))
