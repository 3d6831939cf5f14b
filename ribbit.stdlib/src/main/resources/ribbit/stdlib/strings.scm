;;; Strings (R4RS 6.7). A string is a sequence of character codes.

(export make-string string string-length string-ref string-set! substring string-append
        string->list list->string
        string=? string<? string>? string<=? string>=?
        string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?)
(export-optional string-copy string-fill!)

(define-inline (string-codes text) (sequence-items text))
(define-as-primitive (string-length text) ##field1)

;; The string may take over the list.
(define (codes->string codes)
  (check (use-feature strings))
  (list->sequence codes string-tag))

(define (characters->codes characters)
  (if-host-has ##recode
    (##recode characters 0)
    (if (null? characters)
        characters
        (cons (char->integer (car characters)) (characters->codes (cdr characters))))))

(define (codes->characters codes)
  (check (use-feature characters))
  (if-host-has ##recode
    (##recode codes character-tag)
    (if (null? codes) codes (cons (integer->char (car codes)) (codes->characters (cdr codes))))))

(define (list->string characters)
  (codes->string (if-quick (characters->codes characters) (map-one char->integer characters))))

(define (string->list text)
  (if-quick (codes->characters (string-codes text)) (map-one integer->char (string-codes text))))

(define (string . characters)
  (list->string characters))

(define (make-string count (fill #\space))
  (list->string (repeat fill count)))

(define (string-ref text index)
  (integer->char (element text index)))

(define (string-set! text index character)
  (set-element! text index (char->integer character)))

(define (substring text start end)
  (codes->string (slice text start end)))

(define (string-append . texts)
  (codes->string
   (fold (lambda (codes text) (append-two (string-codes text) codes)) '() (reverse texts))))

(define (string-copy text)
  (codes->string (unshared (string-codes text))))

(define (string-fill! text character)
  (fill-sequence! text (char->integer character)))

;; Extends an order on characters to strings.
(define (string-order order)
  (lambda (a b) (list-order order (string-codes a) (string-codes b))))

;; A pair's first field holds the code, just as a character's does.
(define (list-order order left right)
  (cond ((null? left) (if (null? right) equal less))
        ((null? right) greater)
        (else (let ((outcome (order left right)))
                (if (same? outcome equal) (list-order order (cdr left) (cdr right)) outcome)))))

;; The same order on lists of codes, with no call for each.
(define (codes-order left right)
  (cond ((null? left) (if (null? right) equal less))
        ((null? right) greater)
        ((same? (car left) (car right)) (codes-order (cdr left) (cdr right)))
        (else (integer-order (car left) (car right)))))

(define exact-string-order
  (if-quick (lambda (a b) (codes-order (string-codes a) (string-codes b)))
            (string-order character-order)))

(define folded-string-order (string-order folded-character-order))

(define-comparisons exact-string-order string=? string<? string>? string<=? string>=?)
(define-comparisons folded-string-order
  string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?)

;;; Checks

(define-each-checked (string-length string->list string-copy) (text a-string))
(define-checked (string (characters a-character ...)) (list->string characters))
(define-checked (string-append (texts a-string ...)))

(define-checked (list->string (characters a-list))
  (each-of a-character characters 'list->string)
  (list->string characters))

(define-checked (make-string (count a-size) (fill a-character #\space))
  (use-feature strings)
  (make-sequence count (char->integer fill) string-tag))

(define-checked (string-ref text index)
  (string-ref text
              (if (if-quick (and (string? text) (within? index (string-length text))) #f)
                  index
                  (an-index index 0 (string-length (a-string text 'string-ref)) 'string-ref))))

(define-checked (string-set! (text a-string) index (character a-character))
  (with-no-value (string-set! text (an-index index 0 (string-length text) 'string-set!) character)))

(define-checked (substring (text a-string) start end)
  (let ((limit (+ (string-length text) 1)))
    (an-index start 0 limit 'substring)
    (substring text start (an-index end start limit 'substring))))

(define-checked (string-fill! (text a-string) (character a-character)))

(define-each-checked (string=? string<? string>? string<=? string>=?
                      string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?)
  (first a-string) (others a-string ...))
