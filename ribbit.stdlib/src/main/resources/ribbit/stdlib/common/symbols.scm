;;; A symbol (R4RS 6.4) holds the global variable of its name, and that name.
;;;
;;; The machine gives each name as a byte string: a list of bytes and a length.

(export symbol->string string->symbol)

(define-as-primitive (symbol-value symbol) ##field0)
(define-as-primitive (set-symbol-value! symbol value) ##field0-set!)

(define-inline (symbol-name symbol)
  (begin (use-feature symbol-names)
         (##field1 symbol)))

(define-inline (symbol-bytes symbol) (##field0 (symbol-name symbol)))

;; No datum of R4RS reads as this symbol, since it is the dot of a dotted list.
(define dot (words "."))
