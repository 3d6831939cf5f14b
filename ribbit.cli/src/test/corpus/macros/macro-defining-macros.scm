; Macros that define macros, and macros that are passed to macros.
(define (show x) (write x) (newline))
(define-syntax define-prefixer
  (syntax-rules ()
    ((_ name fixed ...)
     (define-syntax name (syntax-rules () ((_ x (... ...)) (list fixed ... x (... ...))))))))
(define-prefixer counted 1 2)
(define-prefixer bare)
(show (list (counted) (counted 3 4) (bare) (bare 5)))
(define x 'outer)
(define-prefixer with-x x)
(show (let ((x 'inner)) (with-x x)))
(define-syntax define-rule
  (syntax-rules () ((_ (name . pattern) template) (define-syntax name (syntax-rules () ((_ . pattern) template))))))
(define-rule (backwards a b ...) (list b ... a))
(show (backwards 1 2 3))
(define-syntax flip
  (syntax-rules () ((_ k () acc ...) (k acc ...)) ((_ k (a b ...) acc ...) (flip k (b ...) a acc ...))))
(show (list (flip - (1 10)) (flip backwards (1 2 3))))
(define-syntax identifier-test
  (syntax-rules ()
    ((_ form) (let-syntax ((test (syntax-rules () ((_ form) #t) ((_ other) #f)))) (test probe)))))
(show (list (identifier-test a) (identifier-test 1) (identifier-test (a))))
