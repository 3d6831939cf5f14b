;;; Making, reversing and joining vectors.

(define (range-end elements start end who)
  (checked-end (a-vector elements who) start end who))

;;; Unfolding

;; Fills the indexes from `first` up to `stop`, or down to it if `step` is -1.
(define (unfold-into! procedure elements first stop step seeds)
  (let next ((index first) (seeds seeds))
    (unless (= index stop)
      (let-values (((element . seeds) (apply procedure index seeds)))
        (vector-set! elements index element)
        (next (+ index step) seeds)))))

(define (vector-unfold procedure size . seeds)
  (let ((result (make-vector (a-size size 'vector-unfold))))
    (unfold-into! (a-procedure procedure 'vector-unfold) result 0 size 1 seeds)
    result))

(define (vector-unfold-right procedure size . seeds)
  (let ((result (make-vector (a-size size 'vector-unfold-right))))
    (unfold-into! (a-procedure procedure 'vector-unfold-right) result (- size 1) -1 -1 seeds)
    result))

(define (vector-unfold! procedure elements start end . seeds)
  (range-end elements start end 'vector-unfold!)
  (unfold-into! (a-procedure procedure 'vector-unfold!) elements start end 1 seeds))

(define (vector-unfold-right! procedure elements start end . seeds)
  (range-end elements start end 'vector-unfold-right!)
  (unfold-into! (a-procedure procedure 'vector-unfold-right!) elements (- end 1) (- start 1) -1 seeds))

;;; Reversing

(define (swap! elements i j)
  (let ((held (vector-ref elements i)))
    (vector-set! elements i (vector-ref elements j))
    (vector-set! elements j held)))

(define (vector-swap! elements i j)
  (let ((size (vector-length (a-vector elements 'vector-swap!))))
    (swap! elements (an-index i 0 size 'vector-swap!) (an-index j 0 size 'vector-swap!))))

(define (reverse-range! elements start end)
  (do ((left start (+ left 1))
       (right (- end 1) (- right 1)))
      ((>= left right))
    (swap! elements left right)))

(define (vector-reverse! elements (start 0) (end absent))
  (reverse-range! elements start (range-end elements start end 'vector-reverse!)))

(define (vector-reverse-copy elements (start 0) (end absent))
  (let ((result (vector-copy elements start (range-end elements start end 'vector-reverse-copy))))
    (reverse-range! result 0 (vector-length result))
    result))

(define (vector-reverse-copy! target at source (start 0) (end absent))
  (let* ((end (range-end source start end 'vector-reverse-copy!))
         (count (- end start)))
    (when (< (- (range-end target at absent 'vector-reverse-copy!) at) count)
      (fail-on 'vector-reverse-copy! "there is no room for this many elements: " count))
    (vector-copy! target at source start end)
    (reverse-range! target at (+ at count))))

(define (reverse-vector->list elements (start 0) (end absent))
  (let ((end (range-end elements start end 'reverse-vector->list)))
    (do ((index start (+ index 1))
         (items '() (cons (vector-ref elements index) items)))
        ((= index end) items))))

(define (reverse-list->vector items)
  (list->vector (reverse (a-list items 'reverse-list->vector))))

;;; Joining

(define (vector-concatenate vectors)
  (each-of a-vector (a-list vectors 'vector-concatenate) 'vector-concatenate)
  (apply vector-append vectors))

(define (vector-append-subvectors . ranges)
  (let next ((ranges ranges) (parts '()))
    (cond ((null? ranges) (apply vector-append (reverse parts)))
          ((and (pair? (cdr ranges)) (pair? (cddr ranges)))
           (let* ((elements (car ranges))
                  (start (cadr ranges))
                  (end (range-end elements start (list-ref ranges 2) 'vector-append-subvectors)))
             (next (list-tail ranges 3) (cons (vector-copy elements start end) parts))))
          (else (expected "a vector, a start and an end" ranges 'vector-append-subvectors)))))
