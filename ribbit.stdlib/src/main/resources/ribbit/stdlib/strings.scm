;;; Strings (R4RS 6.7). A string holds a list of character codes, and its length.

(export make-string string string-length string-ref string-set! substring string-append
        string->list list->string
        string=? string<? string>? string<=? string>=?
        string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?)
(export-optional string-copy string-fill!)

(define-as-primitive (string-codes text) ##field0)
(define-as-primitive (string-length text) ##field1)

;; Makes a string that owns the list.
(define (codes->string codes)
  (##rib codes (count-items codes) string-tag))

(define (list->string characters)
  (codes->string (map-one char->integer characters)))

(define (string->list text)
  (map-one integer->char (string-codes text)))

(define (string . characters)
  (list->string characters))

(define (make-string count (fill #\space))
  (list->string (repeat fill count)))

(define (string-ref text index)
  (integer->char (list-ref (string-codes text) index)))

(define (string-set! text index character)
  (set-car! (list-tail (string-codes text) index) (char->integer character)))

(define (substring text start end)
  (codes->string (list-tail (take (string-codes text) end) start)))

(define (string-append . texts)
  (codes->string
   (fold (lambda (codes text) (append-two (string-codes text) codes)) '() (reverse texts))))

(define (string-copy text)
  (codes->string (append-two (string-codes text) '())))

(define (string-fill! text character)
  (fill! (string-codes text) (char->integer character)))

;; Extends an order on characters to strings.
(define (string-order order)
  (lambda (a b)
    (let next ((left (string-codes a)) (right (string-codes b)))
      (if (or (null? left) (null? right))
          (integer-order (string-length a) (string-length b))
          ;; A pair's first field holds the code, just as a character's does.
          (let ((outcome (order left right)))
            (if (same? outcome equal)
                (next (cdr left) (cdr right))
                outcome))))))

(define exact-string-order (string-order character-order))
(define folded-string-order (string-order folded-character-order))

(define-comparisons exact-string-order string=? string<? string>? string<=? string>=?)
(define-comparisons folded-string-order
  string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?)
