;;; What R7RS 6.6 and 6.7 add on case and digits. unicode.scm takes the place of these definitions, and
;;; of the small tables of ../characters.scm, unless the feature full-unicode is off.

(export char-foldcase digit-value string-upcase string-downcase string-foldcase)

;; A table that a script has made from the Unicode Character Database.
(define-macro (packed-table width . lines)
  `(cons ,width ',(string->symbol (apply string-append lines))))

(define (digit-of number)
  (and (digit? number) (- number (code #\0))))

;; These three map a list of codes.
(define (upper-codes codes) (map-one upper-case codes))
(define (lower-codes codes) (map-one lower-case codes))
(define (folded-codes codes) (map-one fold-case codes))

(define (with-codes change text)
  (codes->string (change (sequence->list text))))

(define-on-code (char-foldcase number) (integer->char (fold-case number)))
(define-on-code (digit-value number) (digit-of number))

;; The ranges are SRFI 13's.
(define-with-range (string-upcase (text a-string)) (text start end)
  (with-codes upper-codes (substring text start end)))

(define-with-range (string-downcase (text a-string)) (text start end)
  (with-codes lower-codes (substring text start end)))

(define-unranged (string-upcase (text a-string)) whole-string-upcase (with-codes upper-codes text))
(define-unranged (string-downcase (text a-string)) whole-string-downcase (with-codes lower-codes text))

(define-checked (string-foldcase (text a-string)) (with-codes folded-codes text))
