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

(define-inline (subsequence sequence start end tag)
  (copy-elements! (make-sequence (- end start) 0 tag) sequence (- start)))

(define-inline (overwrite! target at source) (copy-elements! target source at))

(define (substring text start end)
  (copy-elements! (new-string (- end start) 0) text (- start)))

(define (join-two a b)
  (let ((joined (new-string (+ (string-length a) (string-length b)) 0)))
    (copy-elements! (copy-elements! joined a 0) b (string-length a))))

(define (join-three a b c)
  (let* ((two (+ (string-length a) (string-length b)))
         (joined (new-string (+ two (string-length c)) 0)))
    (copy-elements! (copy-elements! (copy-elements! joined a 0) b (string-length a)) c two)))

(define-inline (piece-length piece)
  (if (small-integer? piece) 1 (string-length piece)))

(define (pieces->string pieces)
  (do ((rest pieces (cdr rest))
       (total 0 (+ total (piece-length (car rest)))))
      ((null? rest) (store-pieces! pieces total (new-string total 0)))))

(define (store-pieces! pieces end text)
  (if (null? pieces)
      text
      (let* ((piece (car pieces))
             (start (- end (piece-length piece))))
        (if (small-integer? piece) (set-element! text start piece) (copy-elements! text piece start))
        (store-pieces! (cdr pieces) start text))))
