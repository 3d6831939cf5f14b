;;; The checks on applying, mapping and promises (R4RS 6.9).

(export call/cc)

;; Where `map` stops, in one list and in several. The procedure that is mapped may change a list
;; that has been checked already.
(define-inline (at-end? items) (not (pair? items)))
(define-inline (has-ended? lists) (memq '() lists))

(define-inline (check-mapped first others who)
  (begin (a-list first who) (each-of a-list others who)))

(define-syntax define-checked-traversal
  (syntax-rules ()
    ((_ name single shortcut ...)
     (begin
       (define-checked (name (procedure a-procedure) items (others anything (... ...)))
         (check-mapped items others 'name)
         (if (null? others)
             (single procedure items)
             (apply-list name (cons procedure (cons items others)))))
       (public (define-shortcuts name
                 ((procedure items) (single (a-procedure procedure 'name) (a-list items 'name)))
                 shortcut ...))))))

(define-inline (checked-map-two procedure left right)
  (map-two (a-procedure procedure 'map) (a-list left 'map) (a-list right 'map)))

(define-checked-traversal map map-one ((procedure left right) (checked-map-two procedure left right)))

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
