;;; Applying, mapping and promises (R4RS 6.9).

(export map for-each)
(export-optional force)

;; The procedure that is mapped may change a list that has been checked already.
(define-inline (at-end? items)
  (if-checked (not (pair? items)) (null? items)))

(define (map-one procedure items)
  (if (at-end? items)
      (if-checked '() items)
      (cons (procedure (car items)) (map-one procedure (cdr items)))))

(define (for-each-one procedure items)
  (if (not (at-end? items))
      (begin (procedure (car items))
             (for-each-one procedure (cdr items)))))

;; Turns the rows of a table into its columns, as far as the shortest row goes.
(define (transpose lists)
  (if (if-checked (memq '() lists) (null? (car lists)))
      '()
      (cons (map-one car lists) (transpose (map-one cdr lists)))))

;; Returns the version of map-one or for-each-one that takes several lists.
(define (over-lists traverse)
  (lambda (procedure . lists)
    (traverse (lambda (arguments) (apply-list procedure arguments))
              (transpose lists))))

(define map (over-lists map-one))
(define for-each (over-lists for-each-one))

(define (map-two procedure left right)
  (if (or (at-end? left) (at-end? right))
      '()
      (cons (procedure (car left) (car right)) (map-two procedure (cdr left) (cdr right)))))

(define-shortcuts map
  ((procedure items) (map-one procedure items))
  ((procedure left right) (map-two procedure left right)))

(define-shortcuts for-each ((procedure items) (for-each-one procedure items)))

;; A promise holds its thunk until it has a value.
(define (make-promise thunk)
  (##rib thunk #f promise-tag))

(define (force promise)
  (if (##field0 promise)
      (let ((value (call-thunk (##field0 promise))))
        ;; The thunk may itself have forced the promise.
        (if (##field0 promise)
            (begin (##field0-set! promise #f)
                   (##field1-set! promise value)))))
  (##field1 promise))

(export apply call-with-current-continuation)

;; On a host without ##apply, the compiler hands the list itself to the procedure, which may keep it.
(cond-expand
 ((primitive ##apply) (define-as-primitive (apply-list procedure arguments) ##apply))
 (else (define (apply-list procedure arguments) (##apply procedure (append-two arguments '())))))

;; The tiny REPL goes without the short name.
(if-checked (export call/cc) (##provide call/cc))
(define call/cc call-with-current-continuation)

(define apply
  (if-optional (lambda (procedure . arguments)
                 (apply-list procedure (reduce-right cons arguments)))
               apply-list))

(define-shortcuts apply ((procedure arguments) (apply-list procedure arguments)))

;;; Checks

(define-syntax define-checked-traversal
  (syntax-rules ()
    ((_ name single shortcut ...)
     (begin
       (define-checked (name (procedure a-procedure) (items a-list) (others a-list (... ...)))
         (if (null? others)
             (single procedure items)
             (apply-list name (cons procedure (cons items others)))))
       (public (define-shortcuts name
                 ((procedure items) (single (a-procedure procedure 'name) (a-list items 'name)))
                 shortcut ...))))))

(define-checked-traversal map map-one
  ((procedure left right) (map-two (a-procedure procedure 'map) (a-list left 'map) (a-list right 'map))))

(define-checked-traversal for-each for-each-one)

(define-checked (force (promise a-promise)))
(define-checked (call-with-current-continuation (receiver a-procedure)))
(define-checked (call/cc (receiver a-procedure)))

;; The machine copies the arguments within one instruction, which must not overrun the heap.
(define most-arguments 16000000)

(define (checked-apply procedure arguments)
  (if (< most-arguments (count-items arguments))
      (expected (words "fewer arguments") (count-items arguments) 'apply))
  (apply-list (a-procedure procedure 'apply) arguments))

(define-checked (apply procedure first (others anything ...))
  (checked-apply procedure
                 (let spread ((first first) (others others))
                   (if (null? others)
                       (a-list first 'apply)
                       (cons first (spread (car others) (cdr others)))))))
