;;; Vectors whose elements are in one of the host's arrays, and so are found at once.

(##include "../common/machine/arrays.scm")
(##include "../common/machine/indexed.scm")

(define-inline (vector-items elements) (sequence->list elements))
(define (vector->list elements) (sequence->list elements))

(define (list->vector items) (list->sequence items (vector-tag)))
(define (make-vector count (fill 0)) (make-sequence count fill (vector-tag)))
(define (vector-ref elements index) (element elements index))
(define (vector-set! elements index value) (set-element! elements index value))

(define (vector-fill! elements value) (fill-sequence! elements value))

(define-inline (first-part value)
  (if (vector? value) (vector-items value) (##field0 value)))
