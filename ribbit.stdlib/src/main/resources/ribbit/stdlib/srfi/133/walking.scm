;;; Comparing, folding and searching vectors. A walk over several covers the indexes of the shortest.

;; Checks the arguments of a walk, and returns how many indexes it has.
(define (walk-length procedure first others who)
  (a-procedure procedure who)
  (do ((others others (cdr others))
       (size (vector-length (a-vector first who)) (min size (vector-length (a-vector (car others) who)))))
      ((null? others) size)))

(define (elements-at index vectors)
  (map (lambda (elements) (vector-ref elements index)) vectors))

(define (call-at index procedure first others)
  (if (null? others)
      (procedure (vector-ref first index))
      (apply procedure (vector-ref first index) (elements-at index others))))

;;; Predicates

(define (vector-empty? elements)
  (= (vector-length (a-vector elements 'vector-empty?)) 0))

;; A vector is compared even with itself, since a NaN is not = to itself.
(define (vector= same? . vectors)
  (a-procedure same? 'vector=)
  (each-of a-vector vectors 'vector=)
  (or (null? vectors)
      (let next ((left (car vectors)) (others (cdr vectors)))
        (or (null? others)
            (and (= (vector-length left) (vector-length (car others)))
                 (not (find-index #f same? left (list (car others)) 0 (vector-length left) 1))
                 (next (car others) (cdr others)))))))

;;; Iteration

(define (fold-indexes combine state first others from stop step)
  (do ((index from (+ index step))
       (state state (if (null? others)
                        (combine state (vector-ref first index))
                        (apply combine state (vector-ref first index) (elements-at index others)))))
      ((= index stop) state)))

(define (vector-fold combine state first . others)
  (fold-indexes combine state first others 0 (walk-length combine first others 'vector-fold) 1))

(define (vector-fold-right combine state first . others)
  (fold-indexes combine state first others (- (walk-length combine first others 'vector-fold-right) 1) -1 -1))

(define (vector-map! procedure first . others)
  (let ((size (walk-length procedure first others 'vector-map!)))
    (do ((index 0 (+ index 1)))
        ((= index size))
      (vector-set! first index (call-at index procedure first others)))))

(define (vector-count holds? first . others)
  (let ((size (walk-length holds? first others 'vector-count)))
    (do ((index 0 (+ index 1))
         (count 0 (if (call-at index holds? first others) (+ count 1) count)))
        ((= index size) count))))

(define (vector-cumulate combine state elements)
  (let* ((size (walk-length combine elements '() 'vector-cumulate))
         (result (make-vector size)))
    (let next ((index 0) (state state))
      (if (= index size)
          result
          (let ((state (combine state (vector-ref elements index))))
            (vector-set! result index state)
            (next (+ index 1) state))))))

;;; Searching

;; Returns the first index on the way to `stop` where the truth of the test is `wanted`, or #f.
(define (find-index wanted holds? first others from stop step)
  (let next ((index from))
    (cond ((= index stop) #f)
          ((if (call-at index holds? first others) wanted (not wanted)) index)
          (else (next (+ index step))))))

(define (find-from-left wanted holds? first others who)
  (find-index wanted holds? first others 0 (walk-length holds? first others who) 1))

(define (find-from-right wanted holds? first others who)
  (let ((size (walk-length holds? first others who)))
    (for-each (lambda (other)
                (unless (= (vector-length other) (vector-length first))
                  (expected "vectors of one length" (map vector-length (cons first others)) who)))
              others)
    (find-index wanted holds? first others (- size 1) -1 -1)))

(define (vector-index holds? first . others) (find-from-left #t holds? first others 'vector-index))
(define (vector-skip holds? first . others) (find-from-left #f holds? first others 'vector-skip))
(define (vector-index-right holds? first . others) (find-from-right #t holds? first others 'vector-index-right))
(define (vector-skip-right holds? first . others) (find-from-right #f holds? first others 'vector-skip-right))

(define (vector-binary-search elements value compare)
  (let search ((start 0) (end (walk-length compare elements '() 'vector-binary-search)))
    (and (< start end)
         (let* ((middle (+ start (quotient (- end start) 2)))
                (order (compare (vector-ref elements middle) value)))
           (cond ((not (real? order)) (expected "a real number from the comparison" order 'vector-binary-search))
                 ((< order 0) (search (+ middle 1) end))
                 ((> order 0) (search start middle))
                 (else middle))))))

;; In these two, the call on the last elements is a tail call.
(define (vector-any holds? first . others)
  (let ((last (- (walk-length holds? first others 'vector-any) 1)))
    (and (>= last 0)
         (let next ((index 0))
           (if (= index last)
               (call-at index holds? first others)
               (or (call-at index holds? first others) (next (+ index 1))))))))

(define (vector-every holds? first . others)
  (let ((last (- (walk-length holds? first others 'vector-every) 1)))
    (or (< last 0)
        (let next ((index 0))
          (if (= index last)
              (call-at index holds? first others)
              (and (call-at index holds? first others) (next (+ index 1))))))))

;; The elements that fail fill the result from its end, and are turned round afterwards.
(define (vector-partition holds? elements)
  (let* ((size (walk-length holds? elements '() 'vector-partition))
         (result (make-vector size)))
    (let next ((index 0) (count 0))
      (if (= index size)
          (begin (reverse-range! result count size)
                 (values result count))
          (let* ((element (vector-ref elements index))
                 (passes (holds? element)))
            (vector-set! result (if passes count (- size (- index count) 1)) element)
            (next (+ index 1) (if passes (+ count 1) count)))))))
