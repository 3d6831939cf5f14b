;;; Bytevectors (R7RS 6.9). A bytevector is a sequence of integers; see ../machine/index.scm.

(export make-bytevector bytevector bytevector-length bytevector-u8-ref bytevector-u8-set!
        bytevector-copy bytevector-copy! bytevector-append utf8->string string->utf8)

(define-inline (new-bytevector count fill) (make-sequence count fill (bytevector-tag)))

(define (list->bytevector bytes)
  (list->sequence bytes (bytevector-tag)))

(define (part-as-bytevector sequence start end)
  (subsequence sequence start end (bytevector-tag)))

(define-inline (equal-others? a b)
  (and (bytevector? a) (bytevector? b) (same-text? a b)))

(define-checked (make-bytevector (count a-size) (fill a-byte 0)) (new-bytevector count fill))
(define-checked (bytevector (bytes a-byte ...)) (list->bytevector bytes))
(define-checked (bytevector-length (bytes a-bytevector)) (sequence-length bytes))

(define (byte-index bytes index who)
  (if (and (bytevector? bytes) (within? index (sequence-length bytes)))
      index
      (an-index index 0 (sequence-length (a-bytevector bytes who)) who)))

(define-checked (bytevector-u8-ref bytes index)
  (element bytes (byte-index bytes index 'bytevector-u8-ref)))

(define-checked (bytevector-u8-set! bytes index byte)
  (with-no-value
   (set-element! bytes (byte-index bytes index 'bytevector-u8-set!) (a-byte byte 'bytevector-u8-set!))))

(define-with-range (bytevector-copy (bytes a-bytevector)) (bytes start end)
  (part-as-bytevector bytes start end))

(define-with-range (bytevector-copy! (target a-bytevector) at (source a-bytevector)) (source start end)
  (copy-range! target at source start end 'bytevector-copy!))

(define-checked (bytevector-append (bytevectors a-bytevector ...))
  (concatenate! (new-bytevector (total-length bytevectors) 0) bytevectors))

(define-with-range (utf8->string (bytes a-bytevector)) (bytes start end)
  (bytes->string (range->list bytes start end)))

(define-with-range (string->utf8 (text a-string)) (text start end)
  (list->bytevector (codes->bytes (range->list text start end))))
