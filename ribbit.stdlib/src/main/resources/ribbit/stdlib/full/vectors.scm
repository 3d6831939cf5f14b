;;; Vectors (R4RS 6.8). A vector is a sequence of any values; see machine/index.scm.

(export make-vector vector vector-length vector-ref vector-set! vector->list list->vector
        vector-fill!)

(define-inline (new-vector count fill) (make-sequence count fill (vector-tag)))

(define (list->vector items)
  (list->sequence items (vector-tag)))

;; What quasiquotation calls.
(define (items->vector items)
  (list->vector (a-list items 'quasiquote)))

(define (equal-elements? a b)
  (and (same? (sequence-length a) (sequence-length b))
       (let next ((left (start-of a)) (right (start-of b)))
         (or (is-end? a left)
             (and (equal-trees? (element-at a left) (element-at b right))
                  (next (advance left) (advance right)))))))

;;; The public procedures

(define-checked (vector (items anything ...)) (list->vector items))
(define-checked (list->vector (items a-list)))
(define-checked (vector-length (elements a-vector)) (sequence-length elements))
(define-checked (vector->list (elements a-vector)) (sequence->list elements))
(define-checked (vector-fill! (elements a-vector) value) (fill-sequence! elements value))

(define-checked (make-vector (count a-size) (fill anything 0))
  (new-vector count fill))

(public (define-shortcuts make-vector
          ((count) (new-vector (a-size count 'make-vector) 0))
          ((count fill) (new-vector (a-size count 'make-vector) fill))))

(define (vector-index elements index who)
  (an-index index 0 (sequence-length (a-vector elements who)) who))

(define (checked-vector-ref elements index)
  (element elements (vector-index elements index 'vector-ref)))

(define (checked-vector-set! elements index value)
  (set-element! elements (vector-index elements index 'vector-set!) value))

(public (define-inline (vector-ref elements index) (checked-vector-ref elements index))
        (define-inline (vector-set! elements index value)
          (begin (may-make-cycles)
                 (with-no-value (checked-vector-set! elements index value)))))
