;; Merge sort of a list, with the order as a parameter. Prints 247.
(define (random-list count seed)
  (if (= count 0)
      '()
      (cons seed (random-list (- count 1) (remainder (+ (* seed 1103) 12345) 65536)))))

(define (merge-lists before? a b)
  (cond ((null? a) b)
        ((null? b) a)
        ((before? (car b) (car a)) (cons (car b) (merge-lists before? a (cdr b))))
        (else (cons (car a) (merge-lists before? (cdr a) b)))))

(define (merge-neighbours before? runs)
  (if (or (null? runs) (null? (cdr runs)))
      runs
      (cons (merge-lists before? (car runs) (cadr runs)) (merge-neighbours before? (cddr runs)))))

(define (merge-sort before? items)
  (do ((runs (map list items) (merge-neighbours before? runs)))
      ((null? (cdr runs)) (car runs))))

(define (run)
  (let ((items (random-list 5000 1)))
    (+ (list-ref (merge-sort < items) 10)
       (- 65536 (list-ref (merge-sort (lambda (a b) (> a b)) items) 10)))))
