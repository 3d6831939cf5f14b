;;; What strings and vectors have in common: a store of elements, and a length.
;;;
;;; The store is one of the host's arrays in the checked build, if the host has them. Otherwise it is
;;; a list, and indexing takes linear time. The tiny build's vectors may use arrays too.

(define-as-primitive (sequence-length sequence) ##field1)

(cond-expand
 ((primitive ##make-array)

  (define-inline (make-array-sequence count fill tag)
    (##rib (##make-array count fill) count tag))

  (define-inline (array-element sequence index)
    (##array-ref (##field0 sequence) index))

  (define-inline (set-array-element! sequence index value)
    (##array-set! (##field0 sequence) index value))

  ;; Stores the items from an index on, and returns the sequence.
  (define (store-items! sequence index items)
    (if-host-has ##store-items!
      (##store-items! sequence index items)
      (if (null? items)
          sequence
          (begin (set-array-element! sequence index (car items))
                 (store-items! sequence (+ index 1) (cdr items))))))

  (define (prepend-slice sequence start end items)
    (if (same? start end)
        items
        (let ((last (- end 1)))
          (prepend-slice sequence start last (cons (array-element sequence last) items)))))

  (define-inline (array-slice sequence start end)
    (if-host-has ##slice (##slice sequence start end) (prepend-slice sequence start end '())))

  (define (fill-array! sequence value)
    (do ((index 0 (+ index 1)))
        ((same? index (sequence-length sequence)))
      (set-array-element! sequence index value)))))

(cond-expand
 ((and checked (primitive ##make-array))

  (define (make-sequence count fill tag)
    (use-feature sequences)
    (make-array-sequence count fill tag))

  (define-inline (element sequence index) (array-element sequence index))
  (define-inline (set-element! sequence index value) (set-array-element! sequence index value))
  (define-inline (slice sequence start end) (array-slice sequence start end))
  (define-inline (fill-sequence! sequence value) (fill-array! sequence value))

  (define (list->sequence items tag)
    (store-items! (make-sequence (count-items items) 0 tag) 0 items))

  ;; Makes a list safe to put in a store, or to take from one. Arrays copy it anyway.
  (define-inline (unshared items) items)

  (define (sequence-items sequence)
    (slice sequence 0 (sequence-length sequence))))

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
    (if-quick (take (list-tail (sequence-items sequence) start) (- end start))
              (list-tail (take (sequence-items sequence) end) start)))

  (define-syntax fill-sequence!
    (syntax-rules ()
      ((_ sequence value) (fill! (sequence-items sequence) value))))))
