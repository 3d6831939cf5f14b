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

(define-checked (string-map (procedure a-procedure) (first a-string) (others a-string ...))
  (characters->string (map-lists procedure (map-one string->characters (cons first others))) 'string-map))

(define-checked (string-for-each (procedure a-procedure) (first a-string) (others a-string ...))
  (for-each-index procedure integer->char first others))
