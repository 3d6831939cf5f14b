;; Symbolic differentiation. Prints 5.
(define (derivative term)
  (cond ((not (pair? term)) (if (eq? term 'x) 1 0))
        ((eq? (car term) '+) (cons '+ (map derivative (cdr term))))
        ((eq? (car term) '-) (cons '- (map derivative (cdr term))))
        (else (list '*
                    term
                    (cons '+ (map (lambda (factor) (list '/ (derivative factor) factor))
                                  (cdr term)))))))

(define (run) (length (derivative '(+ (* 3 x x) (* a x x) (* b x) 5))))
