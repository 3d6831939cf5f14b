;;; Symbols (R4RS 6.4), which are found by hashing.
;;;
;;; A spelling is the form in which machine/ keeps and compares the name of a symbol.

;; The symbols that can name a variable. The machine's others hold the library's variables.
(define named-symbols (add-named-symbols (all-symbols) (unlisted-symbols)))

(define-inline (unlisted-symbols) '())

(define (add-named-symbols symbols named)
  (if (pair? symbols)
      (let ((symbol (car symbols)))
        (add-named-symbols (cdr symbols)
                           (if (null? (symbol-bytes symbol))
                               named
                               (cons (unless-defined symbol) named))))
      named))

;; Under -Oz, the library's own procedures may have been defined already.
(define-inline (unless-defined symbol)
  (if (if-feature (and eval optimize/smallest) (procedure? (symbol-value symbol)) #f) symbol (for-eval symbol)))

;; Returns the symbol, as a variable that eval finds unbound.
(define (for-eval symbol)
  (if-feature eval (set-symbol-value! symbol (unbound-marker symbol #f)))
  symbol)

;;; The table is a vector of slots of two elements: a hash and its symbol, or #f for both.
;;; So neither a search that passes a slot nor the growth of the table looks at any symbol.

(define table #f)

;; Ctrl-C may stop the first filling of the table, which then starts again.
(define is-filled #f)

;; How many more symbols the table takes before it is half full.
(define room-for-symbols 0)

;; The modulus is a prime that leaves room for the next step in 31 bits.
(define-inline (mix-into hash number)
  (small-remainder (+ (* hash 61) number) 16777213))

;; Returns the slot that has this spelling, or else a free one. No slot has the spelling #f.
(define (slot-for slots hash spelling)
  (let probe ((step hash))
    (let* ((slot (* 2 (small-remainder step (quotient (sequence-length slots) 2))))
           (found (element slots slot)))
      (if (or (not found)
              (and (same? found hash)
                   spelling
                   (same-spelling? spelling (spelling-of (element slots (+ slot 1))))))
          slot
          (probe (+ slot-step (quotient slot 2)))))))

;; Similar names have nearby hashes, so a search moves away. The number of slots is a power of 2,
;; and so an odd step comes to them all.
(define slot-step 11)

(define (enter! slots slot hash symbol)
  (set-element! slots slot hash)
  (set-element! slots (+ slot 1) symbol))

;; The old table stands until the new one is whole, since the REPL outlives a lack of memory.
(define (grow-table! old)
  (let ((larger (new-vector (* 4 (sequence-length old)) #f)))
    (do ((slot 0 (+ slot 2)))
        ((same? slot (sequence-length old)))
      (let ((hash (element old slot)))
        (if hash (enter! larger (slot-for larger hash #f) hash (element old (+ slot 1))))))
    (set! table larger)
    (set! room-for-symbols (* 3 (quotient (sequence-length old) 4)))))

(define (add-symbol! slot hash symbol)
  (if (zero? room-for-symbols)
      (begin (grow-table! table)
             (add-symbol! (slot-for table hash #f) hash symbol))
      (begin (set! room-for-symbols (- room-for-symbols 1))
             (enter! table slot hash symbol))))

;; A new symbol keeps the spelling.
(define (intern spelling)
  (use-feature odd-symbols)
  (if (not is-filled)
      (begin (grow-table! (new-vector 32 #f))
             (for-each-one (lambda (symbol)
                             (let ((hash (hash-spelling (spelling-of symbol))))
                               (add-symbol! (slot-for table hash #f) hash symbol)))
                           named-symbols)
             (set! is-filled #t)))
  (let* ((hash (hash-spelling spelling))
         (slot (slot-for table hash spelling)))
    (or (element table (+ slot 1))
        (let ((symbol (for-eval (##rib 0 (spelling->name spelling) (symbol-tag)))))
          (if-feature eval (set! named-symbols (cons symbol named-symbols)))
          (add-symbol! slot hash symbol)
          symbol))))

(define (codes->symbol codes)
  (intern (codes->spelling codes)))

(define-checked (symbol->string (symbol a-symbol))
  (spelling->string (spelling-of symbol)))

(define-checked (string->symbol (text a-string))
  (intern (string->spelling text)))
