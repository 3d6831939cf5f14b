;; What the benchmarks need of R7RS and SRFI 69, in terms of Chez Scheme's own.
(case-sensitive #f)

(import (rename (only (rnrs) define-record-type) (define-record-type define-r6rs-record)))

;; The constructor takes every field, in order.
(define-syntax define-record-type
  (syntax-rules ()
    ((_ type (constructor . all) predicate field ...) (with-fields (type constructor predicate) () field ...))))

(define-syntax with-fields
  (syntax-rules ()
    ((_ names (done ...)) (define-r6rs-record names (nongenerative) (sealed #t) (fields done ...)))
    ((_ names (done ...) (name get) . rest) (with-fields names (done ... (immutable name get)) . rest))
    ((_ names (done ...) (name get set) . rest) (with-fields names (done ... (mutable name get set)) . rest))))

(define (make-hash-table same?)
  (cond ((eq? same? eq?) (make-eq-hashtable))
        ((eq? same? eqv?) (make-eqv-hashtable))
        (else (make-hashtable equal-hash same?))))

(alias hash-table-ref/default hashtable-ref)
(alias hash-table-set! hashtable-set!)
(alias hash-table-update!/default hashtable-update!)
(alias hash-table-size hashtable-size)
(alias arithmetic-shift ash)
(alias floor/ div-and-mod)

;; Chez Scheme refuses to write over a file unless it is told to.
(define overwriting call-with-output-file)
(define (call-with-output-file name use) (overwriting name use 'truncate))

;; SLIB uses this before it defines it.
(define identifier?)
