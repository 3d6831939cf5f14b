;;; Merging, and the one stable merge sort, which SRFI 95 uses too. Lists are sorted by way of a vector.

;; Checks the arguments that the procedures on vectors share, and returns the end of the range.
(define (range-end procedure elements start end who)
  (a-procedure procedure who)
  (checked-end (a-vector elements who) start end who))

(define (checked-list procedure items who)
  (a-procedure procedure who)
  (a-list items who))

;;; Merging. Of equal elements, those on the left come first.

(define (merge-ranges! less? target at left left-start left-end right right-start right-end)
  (cond ((= left-start left-end) (vector-copy! target at right right-start right-end))
        ((= right-start right-end) (vector-copy! target at left left-start left-end))
        (else
         (let next ((at at) (i left-start) (x (vector-ref left left-start))
                    (j right-start) (y (vector-ref right right-start)))
           (if (less? y x)
               (let ((j (+ j 1)))
                 (vector-set! target at y)
                 (if (= j right-end)
                     (move! target (+ at 1) left i left-end)
                     (next (+ at 1) i x j (vector-ref right j))))
               (let ((i (+ i 1)))
                 (vector-set! target at x)
                 (if (= i left-end)
                     (move! target (+ at 1) right j right-end)
                     (next (+ at 1) i (vector-ref left i) j y))))))))

;; What a merge has left over is mostly an element or two, for which vector-copy! is slow.
(define (move! target at source start end)
  (when (< start end)
    (vector-set! target at (vector-ref source start))
    (move! target (+ at 1) source (+ start 1) end)))

(define (vector-merge less? left right (left-start 0) (left-end absent) (right-start 0) (right-end absent))
  (let* ((left-end (range-end less? left left-start left-end 'vector-merge))
         (right-end (range-end less? right right-start right-end 'vector-merge))
         (result (make-vector (+ (- left-end left-start) (- right-end right-start)))))
    (merge-ranges! less? result 0 left left-start left-end right right-start right-end)
    result))

(define (vector-merge! less? target left right (at 0)
                       (left-start 0) (left-end absent) (right-start 0) (right-end absent))
  (let* ((left-end (range-end less? left left-start left-end 'vector-merge!))
         (right-end (range-end less? right right-start right-end 'vector-merge!))
         (count (+ (- left-end left-start) (- right-end right-start))))
    (when (< (- (range-end less? target at absent 'vector-merge!) at) count)
      (fail-on 'vector-merge! "there is no room for this many elements: " count))
    (merge-ranges! less? target at left left-start left-end right right-start right-end)))

(define (merge-pairs! less? left right)
  (let ((head (list #f)))
    (let next ((last head) (left left) (right right))
      (cond ((null? left) (set-cdr! last right))
            ((null? right) (set-cdr! last left))
            ((less? (car right) (car left)) (set-cdr! last right) (next right left (cdr right)))
            (else (set-cdr! last left) (next left (cdr left) right))))
    (cdr head)))

(define (list-merge less? left right)
  (merge-pairs! less? (list-copy (checked-list less? left 'list-merge)) (list-copy (a-list right 'list-merge))))

(define (list-merge! less? left right)
  (merge-pairs! less? (checked-list less? left 'list-merge!) (a-list right 'list-merge!)))

;;; Sorting

;; Sorts a range of `target`, which is not empty. `spare` starts with the same elements there, and is spoiled.
(define (merge-sort! less? target spare start end)
  (case (- end start)
    ((1) #f)
    ((2) (when (less? (vector-ref spare (+ start 1)) (vector-ref spare start))
           (vector-set! target start (vector-ref spare (+ start 1)))
           (vector-set! target (+ start 1) (vector-ref spare start))))
    (else (let ((middle (+ start (quotient (- end start) 2))))
            (merge-sort! less? spare target start middle)
            (merge-sort! less? spare target middle end)
            (merge-ranges! less? target start spare start middle spare middle end)))))

;; Sorts and returns a vector that the caller cannot see, so that an escape from `less?` loses no element.
(define (sort-copy! less? copy)
  (unless (in-order? less? copy 0 (vector-length copy))
    (merge-sort! less? copy (vector-copy copy) 0 (vector-length copy)))
  copy)

(define (sorted-range less? elements start end who)
  (sort-copy! less? (vector-copy elements start (range-end less? elements start end who))))

(define (sort-range! less? elements start end who)
  (vector-copy! elements start (sorted-range less? elements start end who)))

(define (vector-sort less? elements (start 0) (end absent))
  (sorted-range less? elements start end 'vector-sort))

(define (vector-stable-sort less? elements (start 0) (end absent))
  (sorted-range less? elements start end 'vector-stable-sort))

(define (vector-sort! less? elements (start 0) (end absent))
  (sort-range! less? elements start end 'vector-sort!))

(define (vector-stable-sort! less? elements (start 0) (end absent))
  (sort-range! less? elements start end 'vector-stable-sort!))

(define (list->sorted-vector less? items who)
  (sort-copy! less? (list->vector (checked-list less? items who))))

;; The pairs keep their places, so a caller that ignores the result still has the whole list.
(define (sort-list! less? items who)
  (let ((sorted (list->sorted-vector less? items who)))
    (do ((rest items (cdr rest))
         (index 0 (+ index 1)))
        ((null? rest) items)
      (set-car! rest (vector-ref sorted index)))))

(define (list-sort less? items) (vector->list (list->sorted-vector less? items 'list-sort)))
(define (list-stable-sort less? items) (vector->list (list->sorted-vector less? items 'list-stable-sort)))
(define (list-sort! less? items) (sort-list! less? items 'list-sort!))
(define (list-stable-sort! less? items) (sort-list! less? items 'list-stable-sort!))

;;; Predicates

(define (in-order? less? elements start end)
  (let next ((index (+ start 1)))
    (or (>= index end)
        (and (not (less? (vector-ref elements index) (vector-ref elements (- index 1))))
             (next (+ index 1))))))

(define (vector-sorted? less? elements (start 0) (end absent))
  (in-order? less? elements start (range-end less? elements start end 'vector-sorted?)))

(define (list-sorted? less? items)
  (or (null? (checked-list less? items 'list-sorted?))
      (let next ((previous (car items)) (rest (cdr items)))
        (or (null? rest)
            (and (not (less? (car rest) previous))
                 (next (car rest) (cdr rest)))))))
