;;; A string or vector as a rib of one of the host's arrays and its length.

(define-inline (make-sequence count fill tag)
  (##rib (##make-array count fill) count tag))

(define-as-primitive (sequence-length sequence) ##field1)

(define-inline (element sequence index)
  (##array-ref (##field0 sequence) index))

(define-inline (set-element! sequence index value)
  (##array-set! (##field0 sequence) index value))
