;; Builds a balanced search tree and a heap, both of records. Prints 209867.
(define-record-type node
  (make-node left key right height)
  node?
  (left left) (key key) (right right) (height own-height))

(define (height tree) (if (node? tree) (own-height tree) 0))
(define (join l k r) (make-node l k r (+ 1 (max (height l) (height r)))))

(define (rotate-left t) (join (join (left t) (key t) (left (right t))) (key (right t)) (right (right t))))
(define (rotate-right t) (join (left (left t)) (key (left t)) (join (right (left t)) (key t) (right t))))
(define (lean t) (- (height (left t)) (height (right t))))

(define (balance t)
  (cond ((> (lean t) 1) (rotate-right (if (< (lean (left t)) 0) (join (rotate-left (left t)) (key t) (right t)) t)))
        ((< (lean t) -1) (rotate-left (if (> (lean (right t)) 0) (join (left t) (key t) (rotate-right (right t))) t)))
        (else t)))

(define (insert tree item)
  (cond ((not tree) (join #f item #f))
        ((< item (key tree)) (balance (join (insert (left tree) item) (key tree) (right tree))))
        ((> item (key tree)) (balance (join (left tree) (key tree) (insert (right tree) item))))
        (else tree)))

(define-record-type heap
  (make-heap least smaller larger)
  heap?
  (least least) (smaller smaller set-smaller!) (larger larger set-larger!))

(define (meld! a b)
  (cond ((not a) b)
        ((not b) a)
        ((< (least b) (least a)) (meld! b a))
        (else (let ((melded (meld! (larger a) b)))
                (set-larger! a (smaller a))
                (set-smaller! a melded)
                a))))

(define (run)
  (do ((count 0 (+ count 1))
       (seed 1 (remainder (* seed 75) 65537))
       (tree #f (insert tree seed))
       (queue #f (meld! queue (make-heap seed #f #f))))
      ((= count 5000)
       (do ((queue queue (meld! (smaller queue) (larger queue)))
            (sum (height tree) (remainder (+ (* sum 3) (least queue)) 1000003)))
           ((not queue) sum)))))
