;;; The spelling of a symbol as a string, which the second field of its name holds. In a name that
;;; the machine made, the string takes the place of the length when it is first needed.

(define (spelling-of symbol)
  (let ((kept (##field1 (symbol-name symbol))))
    (if (small-integer? kept) (keep-spelling! (symbol-name symbol)) kept)))

(define (keep-spelling! name)
  (##field1-set! name (bytes->string (##field0 name))))

(define-inline (spelling->name text) (##rib #f text (string-tag)))
(define-inline (string->spelling text) (snapshot text))
(define-inline (codes->spelling codes) (codes->string codes))
(define-inline (spelling->string text) (snapshot text))
(define-inline (same-spelling? a b) (same-text? a b))

(define (hash-spelling text)
  (do ((index 0 (+ index 1))
       (hash 0 (mix-into hash (element text index))))
      ((is-end? text index) hash)))

(for-speed-with ##hash-sequence
  (define-as-primitive (hash-spelling text) ##hash-sequence))

;; Until the program makes a symbol or a string port, every name has bytes that will do.
(define (write-name symbol port)
  (if (or (in-memory? port) (if-can-make symbol-tag (not (symbol-bytes symbol)) #f))
      (write-string (spelling-of symbol) port)
      (write-bytes (symbol-bytes symbol) port)))
