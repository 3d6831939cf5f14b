;;; The optional start and end that many procedures on sequences take.

;; Returns the end of a range, having checked both bounds.
(define (checked-end sequence start end who)
  (let* ((limit (+ (sequence-length sequence) 1))
         (stop (if (same? end absent) (sequence-length sequence) end)))
    (if (and (within? stop limit) (within? start (+ stop 1)))
        stop
        (an-index stop (an-index start 0 limit who) limit who))))

;; Defines a public procedure whose last parameters are a range in `sequence`.
(define-syntax define-with-range
  (syntax-rules ()
    ((_ (name parameter ...) (sequence start end) form ...)
     (define-checked (name parameter ... (start anything 0) (end anything absent))
       (let ((end (checked-end sequence start end 'name)))
         form ...)))))

;; Makes a call of such a procedure that gives no range into a call of `whole`, which has this body.
(define-syntax define-unranged
  (syntax-rules ()
    ((_ (name (parameter type) ...) whole form ...)
     (begin (define (whole parameter ...) (type parameter 'name) ... form ...)
            (public (define-shortcuts name ((parameter ...) (whole parameter ...))))))))

(define-inline (any-value value who) value)

(define (range->list sequence start end)
  (sequence->list (subsequence sequence start end (vector-tag))))

(define (fill-range! sequence value start end)
  (overwrite! sequence start (new-vector (- end start) value))
  unspecified)

;; The part is copied first, since the two sequences may be one.
(define (copy-range! target at source start end who)
  (an-index at 0 (+ (sequence-length target) 1) who)
  (if (< (- (sequence-length target) at) (- end start))
      (fail-on who (words "there is no room for this many elements: ") (- end start)))
  (overwrite! target at (subsequence source start end (vector-tag)))
  unspecified)

(define (total-length sequences)
  (fold 0 sequences (lambda (total each) (+ total (sequence-length each)))))

;; Stores sequences one after another in a new one, and returns that.
(define (concatenate! target sequences)
  (fold 0 sequences (lambda (at each) (overwrite! target at each) (+ at (sequence-length each))))
  target)

;; Maps over the lists of the elements of one or more sequences.
(define (map-lists procedure lists)
  (if (null? (cdr lists)) (map-one procedure (car lists)) (apply-list map (cons procedure lists))))

;; Calls a procedure on the elements at each index, which `convert` turns into values.
(define (for-each-index procedure convert first others)
  (let ((end (fold (sequence-length first)
                   others
                   (lambda (least each) (if (< (sequence-length each) least) (sequence-length each) least)))))
    (do ((index 0 (+ index 1)))
        ((same? index end))
      (if (null? others)
          (procedure (convert (element first index)))
          (apply-list procedure
                      (map-one (lambda (each) (convert (element each index))) (cons first others)))))))
