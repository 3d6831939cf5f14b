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

(define (string->characters text)
  (codes->characters (sequence->list text)))

(public (define-shortcuts string-copy ((text) (string-copy (a-string text 'string-copy))))
        (define-shortcuts string->list ((text) (string->characters (a-string text 'string->list))))
        (define-shortcuts string-fill!
          ((text character) (fill-sequence! (a-string-to-change text 'string-fill!)
                                            (char->integer (a-character character 'string-fill!))))))

(define (characters->string characters who)
  (each-of a-character characters who)
  (list->string characters))

(define-checked (string-map (procedure a-procedure) (first a-string) (others a-string ...))
  (characters->string (map-lists procedure (map-one string->characters (cons first others))) 'string-map))

(define-checked (string-for-each (procedure a-procedure) (first a-string) (others a-string ...))
  (for-each-index procedure integer->char first others))
