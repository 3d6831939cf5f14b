;;; A sequence as a rib of a list and its length, on a host with no arrays. Indexing takes linear
;;; time, and a cursor is a tail of the list.

(define-inline (make-sequence count fill tag) (##rib (repeat fill count) count tag))
(define-inline (list->sequence items tag) (##rib (copy-list items) (count-items items) tag))

(define-as-primitive (sequence-length sequence) ##field1)
(define-as-primitive (start-of sequence) ##field0)
(define-inline (is-end? sequence cursor) (null? cursor))
(define-inline (element-at sequence cursor) (car cursor))
(define-as-primitive (advance cursor) ##field1)

(define (element sequence index)
  (list-ref (start-of sequence) index))

(define (set-element! sequence index value)
  (set-car! (list-tail (start-of sequence) index) value))

(define (sequence->list sequence)
  (copy-list (start-of sequence)))

(define (fill-sequence! sequence value)
  (do ((items (start-of sequence) (cdr items)))
      ((null? items))
    (set-car! items value)))

(define-inline (subsequence sequence start end tag)
  (##rib (take (list-tail (start-of sequence) start) (- end start)) (- end start) tag))

(define (overwrite! target at source)
  (fold (list-tail (start-of target) at)
        (start-of source)
        (lambda (place item) (set-car! place item) (cdr place))))

(define (substring text start end)
  (codes->string (take (list-tail (start-of text) start) (- end start))))

(define (join-two a b)
  (codes->string (append-two (start-of a) (start-of b))))

(define (join-three a b c)
  (join-two a (join-two b c)))

(define (pieces->string pieces)
  (codes->string
   (fold '()
         pieces
         (lambda (codes piece)
           (if (small-integer? piece) (cons piece codes) (append-two (start-of piece) codes))))))
