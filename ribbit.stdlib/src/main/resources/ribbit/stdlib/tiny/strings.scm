;;; Strings (R4RS 6.7). A string is a list of character codes, and its length.

(export make-string string string-length string-ref string-set! substring string-append
        string->list list->string
        string=? string<? string>? string<=? string>=?
        string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?)
(export-optional string-copy string-fill!)

(define-as-primitive (string-codes text) ##field0)
(define-as-primitive (string-length text) ##field1)

;; The string takes over the list.
(define (codes->string codes)
  (##rib codes (count-items codes) (string-tag)))

(define (list->string characters)
  (codes->string (map-one char->integer characters)))

(define (string->list text)
  (map-one integer->char (string-codes text)))

(define (string . characters)
  (list->string characters))

(define (make-string count (fill #\space))
  (codes->string (repeat (char->integer fill) count)))

(define (string-ref text index)
  (integer->char (list-ref (string-codes text) index)))

(define (string-set! text index character)
  (set-car! (list-tail (string-codes text) index) (char->integer character)))

(define (substring text start end)
  (codes->string (list-tail (take (string-codes text) end) start)))

(define (string-append . texts)
  (codes->string (joined-codes texts)))

(define (joined-codes texts)
  (if (null? texts) '() (append-two (string-codes (car texts)) (joined-codes (cdr texts)))))

(define (string-copy text)
  (string-append text))

(define (string-fill! text character)
  (fill! (string-codes text) (char->integer character)))

;; Extends an order on characters to strings.
(define-inline (string-order order)
  (lambda (a b) (list-order order (string-codes a) (string-codes b))))

;; A pair's first field holds the code, just as a character's does.
(define (list-order order left right)
  (cond ((null? left) (if (null? right) equal less))
        ((null? right) greater)
        (else (let ((outcome (order left right)))
                (if (same? outcome equal) (list-order order (cdr left) (cdr right)) outcome)))))

(define exact-string-order (string-order character-order))
(define folded-string-order (string-order folded-character-order))

(define-comparisons exact-string-order string=? string<? string>? string<=? string>=?)
(define-comparisons folded-string-order
  string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?)
