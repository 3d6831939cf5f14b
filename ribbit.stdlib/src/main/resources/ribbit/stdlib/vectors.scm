;;; Vectors (R4RS 6.8).

(export make-vector vector vector-length vector-ref vector-set! vector->list list->vector)
(export-optional vector-fill!)

(define-inline (vector-items elements)
  (if-tiny-arrays (array-slice elements 0 (vector-length elements)) (sequence-items elements)))

(define-as-primitive (vector-length elements) ##field1)

(define (list->vector items)
  (if-checked (use-feature vectors) (if-tiny-arrays (use-feature vectors) #f))
  (if-checked (list->sequence (unshared items) vector-tag)
              (if-tiny-arrays (store-items! (make-array-sequence (count-items items) 0 vector-tag) 0 items)
                              (##rib (unshared items) (count-items items) vector-tag))))

(define (vector->list elements)
  (unshared (vector-items elements)))

(define (vector . items)
  (list->vector items))

(define (make-vector count (fill 0))
  (if-tiny-arrays (begin (use-feature vectors) (make-array-sequence count fill vector-tag))
                  (make-sequence count fill vector-tag)))

(define (vector-ref elements index)
  (if-tiny-arrays (array-element elements index) (element elements index)))

(define (vector-set! elements index value)
  (if-tiny-arrays (set-array-element! elements index value) (set-element! elements index value)))

(define (vector-fill! elements value)
  (if-tiny-arrays (fill-array! elements value) (fill-sequence! elements value)))

;;; Checks

(define-each-checked (vector-length vector->list) (elements a-vector))
(define-checked (list->vector (items a-list)))
(define-checked (vector-fill! (elements a-vector) value))

(define-checked (make-vector (count a-size) (fill anything 0))
  (use-feature vectors)
  (make-sequence count fill vector-tag))

;; What quasiquotation calls.
(define items->vector
  (if-checked (lambda (items) (list->vector (a-list items 'quasiquote))) list->vector))

(define (vector-index elements index who)
  (an-index index 0 (vector-length (a-vector elements who)) who))

;; These primitives take the store to be an array.
(cond-expand
 ((primitive ##make-array)
  (define-accelerated (checked-vector-ref elements index) ##vector-ref
    ((vector-index elements index 'vector-ref) (element elements index))
    (vector-index elements index 'vector-ref))
  (define-accelerated (checked-vector-set! elements index value) ##vector-set!
    ((vector-index elements index 'vector-set!) (set-element! elements index value))
    (vector-index elements index 'vector-set!)))
 (else
  (define (checked-vector-ref elements index)
    (vector-ref elements (vector-index elements index 'vector-ref)))
  (define (checked-vector-set! elements index value)
    (vector-set! elements (vector-index elements index 'vector-set!) value))))

(public (define-inline (vector-ref elements index) (checked-vector-ref elements index))
        (define-inline (vector-set! elements index value)
          (with-no-value (checked-vector-set! elements index value))))
