;;; Equivalence (R4RS 6.2), and the rest of the lists and control procedures.

(export eq? eqv? equal?)
(##provide call/cc)

;; The value of forms whose value R4RS leaves open.
(define unspecified #f)

;; Characters are made afresh each time, but programs expect even eq? to compare them.
(define (equivalent? a b)
  (if (and (char? a) (char? b))
      (same? (char->integer a) (char->integer b))
      (same? a b)))

(define eqv? equivalent?)
(define eq? eqv?)

(define-identity-test eq? equivalent?)
(define-identity-test eqv? equivalent?)

;; Values that have parts are equal when their first two fields are.
(define (equal? a b)
  (or (same? a b)
      (and (or (pair? a) (char? a) (string? a) (vector? a))
           (##rib? b)
           (same? (##field2 a) (##field2 b))
           (equal? (first-part a) (first-part b))
           (equal? (##field1 a) (##field1 b)))))

(define-inline (first-part value) (##field0 value))

;; Returns a search for the first tail of a list whose `key-of` matches. That gives its `result-of`.
(define (searcher matches? key-of result-of)
  (lambda (key items) (search-with key items matches? key-of result-of)))

(define (search-with key items matches? key-of result-of)
  (and (pair? items)
       (if (matches? key (key-of items))
           (result-of items)
           (search-with key (cdr items) matches? key-of result-of))))

(define memv (searcher eqv? car identity))
(define memq memv)
(define member (searcher equal? car identity))
(define assv (searcher eqv? caar car))
(define assq assv)
(define assoc (searcher equal? caar car))

;; Like assoc, but looks at each entry's second field.
(define rassoc (searcher equal? cdar car))

(define (take items count)
  (if (same? count 0)
      '()
      (cons (car items) (take (cdr items) (##- count 1)))))

(define (fill! items value)
  (if (not (null? items))
      (begin (set-car! items value)
             (fill! (cdr items) value))))

;; What quasiquotation calls for ,@
(define splice append-two)

;; Where `map` stops, in one list and in several.
(define-inline (at-end? items) (null? items))
(define-inline (has-ended? lists) (null? (car lists)))
