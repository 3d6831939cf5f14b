;; Keeps a million pairs alive, and replaces them a part at a time. Prints 16383.
(define (make-tree depth)
  (if (= depth 0) '() (cons (make-tree (- depth 1)) (make-tree (- depth 1)))))

(define (count-pairs tree)
  (if (null? tree) 0 (+ 1 (count-pairs (car tree)) (count-pairs (cdr tree)))))

(define forest
  (do ((count 0 (+ count 1)) (trees '() (cons (make-tree 14) trees)))
      ((= count 64) trees)))

(define oldest '())

(define (run)
  (if (null? oldest) (set! oldest forest))
  (set-car! oldest (make-tree 14))
  (set! oldest (cdr oldest))
  (count-pairs (car forest)))
