;; Sorts, divides and walks with procedures that return several values. Prints 287953.
(define (divide-at pivot items)
  (if (null? items)
      (values '() '())
      (let-values (((low high) (divide-at pivot (cdr items))))
        (if (< (car items) pivot) (values (cons (car items) low) high) (values low (cons (car items) high))))))

(define (quicksort items after)
  (if (null? items)
      after
      (call-with-values (lambda () (divide-at (car items) (cdr items)))
        (lambda (low high) (quicksort low (cons (car items) (quicksort high after)))))))

(define (euclid a b)
  (if (= b 0)
      (values a 1 0)
      (let*-values (((whole rest) (floor/ a b))
                    ((divisor x y) (euclid b rest)))
        (values divisor y (- x (* whole y))))))

(define numbers
  (do ((seed 1 (remainder (* seed 75) 65537)) (count 0 (+ count 1)) (all '() (cons seed all)))
      ((= count 2000) all)))

(define (run)
  (do ((rest (quicksort numbers '()) (cdr rest))
       (sum 0 (let-values (((divisor x y) (euclid (car rest) 40503))) (+ sum divisor x y))))
      ((null? rest) sum)))
