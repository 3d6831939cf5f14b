;;; What strings and vectors have in common: a store of elements, and a length.
;;;
;;; The store is one of the host's arrays in the checked build, if the host has them. Otherwise it is
;;; a list, and indexing takes linear time.

(define-as-primitive (sequence-length sequence) ##field1)

(cond-expand
 ((and checked (primitive ##make-array))

  (define (make-sequence count fill tag)
    (use-feature sequences)
    (##rib (##make-array count fill) count tag))

  (define-inline (element sequence index)
    (##array-ref (##field0 sequence) index))

  (define-inline (set-element! sequence index value)
    (##array-set! (##field0 sequence) index value))

  (define (list->sequence items tag)
    (store-items! (make-sequence (count-items items) 0 tag) 0 items))

  (define (store-items! sequence index items)
    (if (null? items)
        sequence
        (begin (set-element! sequence index (car items))
               (store-items! sequence (+ index 1) (cdr items)))))

  (define (prepend-slice sequence start end items)
    (if (same? start end)
        items
        (let ((last (- end 1)))
          (prepend-slice sequence start last (cons (element sequence last) items)))))

  (define-inline (slice sequence start end)
    (prepend-slice sequence start end '()))

  ;; Makes a list safe to put in a store, or to take from one. Arrays copy it anyway.
  (define-inline (unshared items) items)

  (define (sequence-items sequence)
    (slice sequence 0 (sequence-length sequence)))

  (define (fill-sequence! sequence value)
    (do ((index 0 (+ index 1)))
        ((same? index (sequence-length sequence)))
      (set-element! sequence index value))))

 (else

  (define-inline (make-sequence count fill tag)
    (begin (check (use-feature sequences))
           (##rib (repeat fill count) count tag)))

  ;; This is the store itself, so callers copy it before they give it out.
  (define-as-primitive (sequence-items sequence) ##field0)

  (define-inline (unshared items) (append-two items '()))

  (define-inline (element sequence index)
    (list-ref (sequence-items sequence) index))

  (define-syntax set-element!
    (syntax-rules ()
      ((_ sequence index value) (set-car! (list-tail (sequence-items sequence) index) value))))

  (define-inline (list->sequence items tag)
    (begin (check (use-feature sequences))
           (##rib items (count-items items) tag)))

  (define-inline (slice sequence start end)
    (list-tail (take (sequence-items sequence) end) start))

  (define-syntax fill-sequence!
    (syntax-rules ()
      ((_ sequence value) (fill! (sequence-items sequence) value))))))
