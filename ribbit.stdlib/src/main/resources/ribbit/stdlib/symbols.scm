;;; Symbols (R4RS 6.4). A symbol holds the global variable of its name, and that name.
;;;
;;; A name is a byte string: a list of bytes and a length, which is what the tiny build's strings
;;; are. In the checked build its bytes are UTF-8.

(export symbol->string string->symbol)

(define-as-primitive (symbol-value symbol) ##field0)
(define-as-primitive (set-symbol-value! symbol value) ##field0-set!)

(define-inline (symbol-name symbol)
  (begin (use-feature symbol-names)
         (##field1 symbol)))

(define-inline (symbol-bytes symbol) (##field0 (symbol-name symbol)))

(define (bytes->name bytes)
  (##rib bytes (count-items bytes) string-tag))

(define-inline (symbol->string symbol)
  (if-checked (bytes->string (symbol-bytes symbol)) (symbol-name symbol)))

(cond-expand
 (engine/direct
  (define known-symbols (all-symbols))
  (define-inline (symbol-table) known-symbols)
  (define-inline (add-to-symbol-table! symbol)
    (begin (set! known-symbols (cons symbol known-symbols)) symbol)))
 (else
  (define-inline (symbol-table) (all-symbols))
  (define-syntax add-to-symbol-table!
    (syntax-rules ()
      ((_ symbol) (car (##field1-set! (symbol-table-holder) (cons symbol (all-symbols)))))))))

;; A machine may end its list of symbols with any value but a pair.
(define (find-symbol name symbols)
  (cond ((not (pair? symbols))
         (add-to-symbol-table! (##rib #f (string-copy name) symbol-tag)))
        ((and (same? (string-length name) (string-length (symbol-name (car symbols))))
              (equal? name (symbol-name (car symbols))))
         (car symbols))
        (else (find-symbol name (cdr symbols)))))

(define (string->symbol name)
  (if-checked (intern (string->bytes name)) (find-symbol name (symbol-table))))

;;; The checked build finds symbols by hashing.

(define-checked (symbol->string (symbol a-symbol)))
(define-checked (string->symbol (name a-string)))

;; The symbols that a program can name. The machine's others hold the library's variables.
(define named-symbols (add-named-symbols (all-symbols) '()))

(define (add-named-symbols symbols named)
  (if (pair? symbols)
      (let ((symbol (car symbols)))
        (add-named-symbols (cdr symbols)
                           (if (null? (symbol-bytes symbol))
                               named
                               (cons (if-feature eval (make-unbound! symbol) symbol) named))))
      named))

(define (make-unbound! symbol)
  (set-symbol-value! symbol (unbound-marker symbol #f))
  symbol)

(define buckets #f)

;; How many more symbols the buckets take before they are made again, larger.
(define room-for-symbols 0)

(define (bucket-of bytes)
  (small-remainder (hash-bytes bytes) (sequence-length buckets)))

(define (hash-bytes bytes)
  (let next ((hash 0) (bytes bytes))
    (if (null? bytes)
        hash
        (next (small-remainder (+ (* hash 61) (car bytes)) 16777213) (cdr bytes)))))

(define (same-bytes? a b)
  (if (or (null? a) (null? b))
      (same? a b)
      (and (same? (car a) (car b)) (same-bytes? (cdr a) (cdr b)))))

(define (add-to-bucket! symbol)
  (let ((index (bucket-of (symbol-bytes symbol))))
    (set-element! buckets index (cons symbol (element buckets index)))))

(define (intern bytes)
  (if (zero? room-for-symbols)
      (begin (set! room-for-symbols (+ (count-items named-symbols) 1))
             (set! buckets (make-sequence (+ (* 2 room-for-symbols) 1) '() vector-tag))
             (for-each-one add-to-bucket! named-symbols)))
  (let search ((symbols (element buckets (bucket-of bytes))))
    (cond ((null? symbols)
           (let ((symbol (make-unbound! (##rib 0 (bytes->name bytes) symbol-tag))))
             (add-to-bucket! symbol)
             (set! named-symbols (cons symbol named-symbols))
             (set! room-for-symbols (- room-for-symbols 1))
             symbol))
          ((same-bytes? bytes (symbol-bytes (car symbols))) (car symbols))
          (else (search (cdr symbols))))))
