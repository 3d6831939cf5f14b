;;; Vectors (R4RS 6.8). A vector is a list of elements, and its length.

(export make-vector vector vector-length vector-ref vector-set! vector->list list->vector)
(export-optional vector-fill!)

(define-inline (vector-items elements) (##field0 elements))
(define-as-primitive (vector-length elements) ##field1)

(define (list->vector items)
  (##rib (copy-list items) (count-items items) (vector-tag)))

(define (vector->list elements)
  (copy-list (vector-items elements)))

(define (vector . items)
  (list->vector items))

(define (make-vector count (fill 0))
  (##rib (repeat fill count) count (vector-tag)))

(define (vector-ref elements index)
  (list-ref (vector-items elements) index))

(define (vector-set! elements index value)
  (set-car! (list-tail (vector-items elements) index) value))

(define (vector-fill! elements value)
  (fill! (vector-items elements) value))

;; What quasiquotation calls.
(define items->vector list->vector)
