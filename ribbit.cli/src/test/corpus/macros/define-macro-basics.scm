; define-macro receives its operands unevaluated and may capture names.
(define (show x) (write x) (newline))
(define-macro (if-not test . body) `(if ,test #f (begin ,@body)))
(show (list (if-not #f 1 2) (if-not #t (car '()))))
(define-macro (if-it test yes no) `(let ((it ,test)) (if it ,yes ,no)))
(show (if-it (memv 2 '(1 2 3)) (cdr it) 'none))
(define-macro (quoted . forms) (list 'quote forms))
(show (list (quoted) (quoted (+ 1 2) "s" #\c #(v) (a . b))))
(define-macro (twice e) `(begin ,e ,e))
(show (let ((n 1)) (twice (twice (set! n (* n 2)))) n))
(define-macro first-true
  (lambda forms (if (null? forms) #f `(if-it ,(car forms) it (first-true ,@(cdr forms))))))
(show (list (first-true) (first-true #f 2 (car '()))))
(show (let ((twice (lambda (x) (* 2 x)))) (twice 21)))
