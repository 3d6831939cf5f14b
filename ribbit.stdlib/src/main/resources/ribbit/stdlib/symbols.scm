;;; Symbols (R4RS 6.4). A symbol holds the global variable of its name, and that name.

(export symbol->string string->symbol)

(define-inline (symbol->string symbol)
  (begin (use-feature symbol-names)
         (##field1 symbol)))

;; The machine keeps the list of all symbols in the second field of the primitive ##rib.
(define-inline (symbol-table-holder)
  (##field0 (##cell ##rib)))

(define (string->symbol name)
  (let search ((symbols (##field1 (symbol-table-holder))))
    (cond ((null? symbols)
           (car (##field1-set! (symbol-table-holder)
                               (cons (##rib #f (string-copy name) symbol-tag)
                                     (##field1 (symbol-table-holder))))))
          ((and (same? (string-length name) (string-length (symbol->string (car symbols))))
                (equal? name (symbol->string (car symbols))))
           (car symbols))
          (else (search (cdr symbols))))))
