;;; The work on sequences whose elements are found at once by index. A cursor is an index.

(define-inline (start-of sequence) 0)
(define-inline (is-end? sequence cursor) (same? cursor (sequence-length sequence)))
(define-inline (element-at sequence cursor) (element sequence cursor))
(define-inline (advance cursor) (+ cursor 1))

(define-accelerated (checked-code text index) ##string-code
  ((and (string? text) (within? index (string-length text))) (element text index))
  (string-index text index 'string-ref))

(define-accelerated (checked-vector-ref elements index) ##vector-ref
  ((vector-index elements index 'vector-ref) (element elements index))
  (vector-index elements index 'vector-ref))

(define-accelerated (checked-vector-set! elements index value) ##vector-set!
  ((vector-index elements index 'vector-set!) (set-element! elements index value))
  (vector-index elements index 'vector-set!))

;; Stores element i of the source at i + offset in the target, wherever both exist, and returns the
;; target.
(define (copy-elements! target source offset)
  (do ((index (if (negative? offset) (- offset) 0) (+ index 1)))
      ((or (is-end? source index) (is-end? target (+ index offset))) target)
    (set-element! target (+ index offset) (element source index))))

(define (substring text start end)
  (copy-elements! (new-string (- end start) 0) text (- start)))

(define (join-two a b)
  (let ((joined (new-string (+ (string-length a) (string-length b)) 0)))
    (copy-elements! (copy-elements! joined a 0) b (string-length a))))

(define (join-three a b c)
  (let* ((two (+ (string-length a) (string-length b)))
         (joined (new-string (+ two (string-length c)) 0)))
    (copy-elements! (copy-elements! (copy-elements! joined a 0) b (string-length a)) c two)))

;; Makes the string once it has come to the first piece, and so knows the whole length.
(define (pieces->string pieces)
  (let place ((pieces pieces) (after 0))
    (if (null? pieces)
        (new-string after 0)
        (let* ((piece (car pieces))
               (from-end (+ after (if (small-integer? piece) 1 (string-length piece))))
               (text (place (cdr pieces) from-end))
               (start (- (string-length text) from-end)))
          (if (small-integer? piece)
              (begin (set-element! text start piece) text)
              (copy-elements! text piece start))))))
