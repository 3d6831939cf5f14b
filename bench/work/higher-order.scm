;; Closures that are composed, mapped, filtered and folded. Prints 1499501.
(define (range from to)
  (if (= from to) '() (cons from (range (+ from 1) to))))

(define (keep wanted? items)
  (cond ((null? items) '())
        ((wanted? (car items)) (cons (car items) (keep wanted? (cdr items))))
        (else (keep wanted? (cdr items)))))

(define (fold-items combine initial items)
  (if (null? items) initial (fold-items combine (combine initial (car items)) (cdr items))))

(define (compose f g) (lambda (x) (f (g x))))
(define (adder n) (lambda (x) (+ x n)))

(define (run)
  (let* ((numbers (range 0 1000))
         (shift (fold-items compose abs (map adder (range -3 5))))
         (total 0))
    (for-each (lambda (n) (set! total (+ total n))) (keep even? (map shift numbers)))
    (+ total (apply max (map * numbers numbers)) (fold-items + 0 (keep odd? numbers)))))
