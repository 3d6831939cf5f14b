;;; Between lists and the sequences whose elements are found by index.

(define-inline (list->sequence items tag)
  (store-items! (make-sequence (count-items items) 0 tag) 0 items))

;; Stores the items from an index on, and returns the sequence.
(define (store-items! sequence index items)
  (if (null? items)
      sequence
      (begin (set-element! sequence index (car items))
             (store-items! sequence (+ index 1) (cdr items)))))

(define (sequence->list sequence)
  (prepend-elements sequence (sequence-length sequence) '()))

(define (prepend-elements sequence count items)
  (if (zero? count)
      items
      (let ((last (- count 1)))
        (prepend-elements sequence last (cons (element sequence last) items)))))

(define (fill-sequence! sequence value)
  (do ((index 0 (+ index 1)))
      ((same? index (sequence-length sequence)))
    (set-element! sequence index value)))

(for-speed-with ##store-items!
  (define (store-items! sequence index items) (##store-items! sequence index items)))

(for-speed-with ##slice
  (define (sequence->list sequence) (##slice sequence 0 (sequence-length sequence))))
