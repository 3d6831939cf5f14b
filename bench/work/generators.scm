;; Two generators, made of continuations, walk trees in step. Prints 1024.
(define (make-generator tree)
  (define return #f)
  (define (resume ignored)
    (let walk ((tree tree))
      (if (pair? tree)
          (begin (walk (car tree)) (walk (cdr tree)))
          (call-with-current-continuation
           (lambda (rest) (set! resume rest) (return tree)))))
    (return 'done))
  (lambda ()
    (call-with-current-continuation
     (lambda (caller) (set! return caller) (resume #f)))))

(define (bushy depth)
  (if (= depth 0) 'leaf (cons (bushy (- depth 1)) (bushy (- depth 1)))))

(define (leaning leaves)
  (if (= leaves 1) 'leaf (cons (leaning (- leaves 1)) 'leaf)))

(define (run)
  (let ((left (make-generator (bushy 10))) (right (make-generator (leaning 1024))))
    (let next ((count 0))
      (let* ((a (left)) (b (right)))
        (if (and (eq? a 'leaf) (eq? b 'leaf)) (next (+ count 1)) count)))))
