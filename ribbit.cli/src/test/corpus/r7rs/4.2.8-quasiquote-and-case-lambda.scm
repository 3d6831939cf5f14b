;;; Sections 4.2.8 and 4.2.9: quasiquotation and case-lambda.
(import (scheme base) (scheme case-lambda) (scheme write))

(define (show . items) (write items) (newline))
(define-syntax all
  (syntax-rules () ((_ form) (call-with-values (lambda () form) list))))
;; The printed form of the quotation keywords is not fixed, so they are replaced.
(define (plain x)
  (cond ((pair? x) (cons (plain (car x)) (plain (cdr x))))
        ((vector? x) (vector-map plain x))
        ((assq x '((quote . q) (quasiquote . qq) (unquote . u) (unquote-splicing . us))) => cdr)
        (else x)))
(define n 5)
(define two (list 'a 'b))

(show 'atoms `x `7 `() `"s" `#() `,n)
(show 'unquote `(n ,n ((,(* n n)))) `(,two))
(show 'splice `(,@two) `(0 ,@two 1) `(,@two ,@two) `(0 ,@'() 1) `(,@'()))
(show 'tail `(0 . ,n) `(0 . ,two) `(,@two . z) `(,@two . ,n) `(,@'() . z))
(show 'vector `#(n ,n) `#(,@two 0 ,@two) `(#((,n)) . #(,n)) `#(,@'()))
(show 'long-form (quasiquote (1 (unquote n) (unquote-splicing two))) `(1 unquote n))
(show 'splice-keeps-source (begin `(,@two c) two))
(show 'quote-inside (plain `(',n '(,@two))))
;; Only the outermost level is evaluated.
(show 'nested (plain `(1 `(2 ,(3 ,n) ,n))))
(show 'nested-twice (plain ``,,n) (plain ``,',n) (plain ```,,,n) (plain ```,,n))
(show 'nested-splice (plain `(`(,@(f ,@two)))) (plain ``(,@,n)))
(show 'nested-vector (plain `#(`#(,n ,,n))))
(show 'inside-unquote `(1 ,`(2 ,n) ,@`(3 ,@two)))
(show 'hygiene (let ((cons 1) (list 2) (append 3) (list->vector 4) (vector 5))
                 `(,cons ,@two #(,list ,append) ,list->vector . ,vector)))
(show 'unquote-shadowed (plain (let ((unquote 1)) `(,n))))
;; A part that needs no rebuilding is a literal.
(define (template x) `((fixed part) ,x))
(show 'literal-part (eq? (car (template 1)) (car (template 2))))

;; case-lambda
(define count-them
  (case-lambda
    (() 'none)
    ((a) (list 'one a))
    ((a b) (list 'two a b))
    ((a b c . more) (list 'many a b c more))))
(show 'dispatch (count-them) (count-them 1) (count-them 1 2))
(show 'dispatch-rest (count-them 1 2 3) (apply count-them 1 2 '(3 4 5)))
(show 'procedure (procedure? count-them) (map count-them '(1 2) '(3 4)))
;; The first clause that fits wins.
(define greedy (case-lambda ((a b) 'pair) ((a . r) 'rest) ((a) 'never) (r 'empty)))
(show 'first-fit (greedy 1 2) (greedy 1) (greedy 1 2 3) (greedy))
(define sum-to
  (case-lambda
    ((k) (sum-to k 0))
    ((k total) (define next (- k 1)) (if (= k 0) total (sum-to next (+ total k))))))
(show 'recursive (sum-to 100))
(define cell (let ((v 0)) (case-lambda (() v) ((new) (set! v new)))))
(cell 9)
(show 'shared-variable (cell))
(show 'values (all ((case-lambda ((a) a) ((a b) (values b a))) 1 2)))
(show 'consumer (call-with-values (lambda () (values 1 2)) count-them))
(show 'hygiene (let ((args 1) (length 2) (apply 3)) ((case-lambda (() 0) ((x) (list x args length apply))) 4)))
