;; Makes short-lived trees beside an old one of half a million pairs. Prints 25.
(define (tree depth) (if (= depth 0) '() (cons (tree (- depth 1)) (tree (- depth 1)))))
(define old (tree 19))
(define latest #f)

(define (run)
  (do ((n 10000 (- n 1))) ((= n 0) (+ (length old) (length latest)))
    (set! latest (tree 6))))
