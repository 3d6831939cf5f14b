;; Walks a tree with its depth and its scale in parameters. Prints 133977.
(define depth (make-parameter 0))
(define scale (make-parameter 1 (lambda (value) (remainder value 5))))

(define (make-tree size)
  (if (< size 2) size (list (make-tree (- size 1)) size (make-tree (- size 2)))))

(define (weigh tree)
  (if (pair? tree)
      (parameterize ((depth (+ (depth) 1)) (scale (+ (scale) 2)))
        (+ (weigh (car tree)) (weigh (cadr tree)) (weigh (caddr tree))))
      (+ (* tree (scale)) (depth))))

(define tree (make-tree 18))

(define (run) (weigh tree))
