;;; The spelling of a symbol as the list of bytes that the machine gave it.

(define-inline (spelling-of symbol) (symbol-bytes symbol))
(define-inline (spelling->name bytes) (bytes->name bytes))
(define-inline (string->spelling text) (string->bytes text))
(define-inline (codes->spelling codes) (codes->bytes codes))
(define-inline (spelling->string bytes) (bytes->string bytes))

(define (hash-spelling bytes)
  (fold 0 bytes mix-into))

(define (same-spelling? a b)
  (if (or (null? a) (null? b))
      (same? a b)
      (and (same? (car a) (car b)) (same-spelling? (cdr a) (cdr b)))))

(define (write-name symbol port)
  (if (in-memory? port)
      (write-string (bytes->string (symbol-bytes symbol)) port)
      (write-bytes (symbol-bytes symbol) port)))
