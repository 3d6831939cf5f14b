;;; Between lists of characters and lists of their codes, with no call for each.

(define (characters->codes characters)
  (if (null? characters)
      characters
      (cons (char->integer (car characters)) (characters->codes (cdr characters)))))

(define (codes->characters codes)
  (if (null? codes)
      codes
      (cons (integer->char (car codes)) (codes->characters (cdr codes)))))

(for-speed-with ##recode
  (define (characters->codes characters) (##recode characters 0))
  (define (codes->characters codes) (##recode codes (character-tag))))
