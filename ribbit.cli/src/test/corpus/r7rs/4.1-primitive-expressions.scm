;;; Section 4.1: variables, literals, calls, lambda, if, set!, include and include-ci.
(import (scheme base) (scheme write))

(define (show . items) (write items) (newline))
(define notes '())
(define (note! x) (set! notes (cons x notes)) x)
(define (notes!) (let ((taken (reverse notes))) (set! notes '()) taken))

;; Literals.
(show 'quote (quote toad) '(1 (2) #(3)) '() '"s" '#\c '9 '#f)
(show 'quote-of-quote (car ''x) (cadr ''x) (length '''x))
(show 'quote-leaves-code '(if (lambda) . define))
(define (constant) '(1 2))
(show 'same-literal (eq? (constant) (constant)))

;; The operator is an ordinary expression.
(show 'operator ((if (null? notes) * +) 6 7) ((car (list cdr)) '(1 2)))
(show 'curried ((((lambda (a) (lambda (b) (lambda (c) (list a b c)))) 1) 2) 3))
(show 'operands-once (begin ((lambda (x) (list x x)) (note! 'a)) (notes!)))
(show 'unused-operand (begin ((lambda (x) 0) (note! 'b)) (notes!)))

;; Formals.
(show 'rest ((lambda all all)) ((lambda all all) 1 2))
(show 'dotted ((lambda (a b . c) (list a b c)) 1 2) ((lambda (a . c) (list a c)) 1 2 3))
(show 'many ((lambda (a b c d e f g h i j k l . m) (list l a g m)) 1 2 3 4 5 6 7 8 9 10 11 12 13))
;; A rest list is newly allocated, even under apply.
(let ((given (list 1 2 3)))
  (apply (lambda rest (set-car! rest 'changed)) given)
  (apply (lambda (a . rest) (set-car! rest 'changed)) given)
  (show 'rest-fresh given (eq? given (apply list given))))

;; Scope is lexical, and closures share locations.
(define depth 'outer)
(define (get-depth) depth)
(show 'lexical (let ((depth 'inner)) (list depth (get-depth))))
(define (make-cell n) (cons (lambda () n) (lambda (v) (set! n v))))
(let ((a (make-cell 1)) (b (make-cell 2)))
  ((cdr a) 10)
  (show 'closures ((car a)) ((car b))))

;; No name is reserved.
(show 'shadow-if ((lambda (if) (if 1 2 3)) list))
(show 'shadow-quote (let ((quote -)) '5))
(show 'shadow-lambda (let ((lambda list) (x 1)) (lambda x 2)))
(show 'shadow-define (let ((define +) (x 1)) (define x 2)))
(show 'shadow-begin (let ((begin list)) (begin 1 2)))
(show 'shadow-set (let ((set! list) (x 1)) (set! x 2)))
(show 'shadow-procedure (let ((car cdr) (+ *)) (list (car '(1 2)) (+ 3 4))))

;; Only #f is false.
(show 'truth (map (lambda (x) (if x 'y 'n)) (list #f #t 0 '() "" #\null 'nil (vector))))
(if (note! #f) (note! 'then))
(if (note! 1) (note! 'then))
(if (note! #f) (note! 'then) (note! 'else))
(show 'branches (notes!))

;; Assignment.
(set! depth 'assigned)
(show 'set-global (get-depth))
(show 'set-parameter (let ((x 1)) ((lambda (x) (set! x 2)) x) x))
(show 'set-copy (let* ((x 1) (y x)) (set! x 2) (list x y)))
(define (replaced) 'old)
(define (call-replaced) (replaced))
(set! replaced (lambda () 'new))
(show 'set-procedure (call-replaced))

;; Inclusion acts as a begin, at top level, in a body and as an expression.
(include "parts/first.scm" "parts/second.scm")
(show 'include first-value second-value (twice 4))
(show 'include-body (let () (include "parts/first.scm") (+ first-value 1)))
(show 'include-expression (let ((width 6)) (+ 1 (include "parts/expression.scm"))))
(include-ci "parts/shouting.scm")
(show 'include-ci (shout) 'StillMixed)
