;; Counts by integers, strings and symbols in hash tables, and remembers results in one. Prints 2237.
(define words
  (do ((i 0 (+ i 1)) (all '() (cons (string-append "word-" (number->string (remainder (* i i) 1999))) all)))
      ((= i 5000) all)))

(define symbols (map string->symbol words))

(define (count-distinct items table)
  (for-each (lambda (item) (hash-table-update!/default table item (lambda (count) (+ count 1)) 0)) items)
  (hash-table-size table))

(define (longest-collatz limit)
  (let ((known (make-hash-table eqv?)))
    (define (steps n)
      (cond ((= n 1) 0)
            ((hash-table-ref/default known n #f))
            (else (let ((count (+ 1 (steps (if (even? n) (quotient n 2) (+ (* 3 n) 1))))))
                    (hash-table-set! known n count)
                    count))))
    (do ((n 1 (+ n 1)) (most 0 (max most (steps n)))) ((= n limit) most))))

(define (run)
  (+ (count-distinct words (make-hash-table equal?))
     (count-distinct symbols (make-hash-table eq?))
     (longest-collatz 5000)))
