;;; Sections 4.3 and 5.4: syntax-rules patterns, templates, hygiene and keyword scope.
(import (scheme base) (scheme write))

(define (show . items) (write items) (newline))

;; Patterns.
(define-syntax shape
  (syntax-rules (to)
    ((_) 'nothing) ((_ to) 'literal) ((_ 1) 'one) ((_ "s") 'string) ((_ #\c) 'char)
    ((_ #f) 'false) ((_ ()) 'empty) ((_ #()) 'empty-vector) ((_ #(a)) 'vector)
    ((_ (a)) 'list) ((_ (a . b)) 'pair) ((_ _) 'any) ((_ _ _) 'two) ((_ . r) 'more)))
(show 'data (shape) (shape to) (shape 1) (shape "s") (shape #\c) (shape #f) (shape 2))
(show 'structure (shape ()) (shape #()) (shape #(1)) (shape #(1 2)) (shape (1)) (shape (1 2)))
(show 'underscore (shape 1 2) (shape 1 2 3))
(show 'literal-shadowed (let ((to 0)) (shape to)))
(define-syntax head-ignored (syntax-rules () ((anything x) '(anything x _))))
(show 'head-ignored (head-ignored 1))

;; Ellipses.
(define-syntax ends (syntax-rules () ((_ a b ... c d) '(d c (b ...) a)) ((_ . r) 'short)))
(show 'middle (ends 1 2 3 4 5) (ends 1 2 3) (ends 1 2))
(define-syntax dotted (syntax-rules () ((_ (a ... z . tail)) '((a ...) z tail))))
(show 'dotted (dotted (1 2 3 . 4)) (dotted (1 2)) (dotted (1 . 2)))
(define-syntax only-tail (syntax-rules () ((_ (a ... . tail)) '(tail a ...))))
(show 'only-tail (only-tail ()) (only-tail 5) (only-tail (1 . 2)))
(define-syntax rotate (syntax-rules () ((_ #(a b ... c)) '#(c a b ...))))
(show 'vector (rotate #(1 2 3 4)) (rotate #(1 2)))
(define-syntax unzip (syntax-rules () ((_ (a b) ...) '((a ...) (b ...))) ((_ . r) 'uneven)))
(show 'unzip (unzip (1 2) (3 4)) (unzip) (unzip (1 2) (3)))
(define-syntax groups (syntax-rules () ((_ (k v ...) ...) '((v ... k) ...))))
(show 'depth-two (groups (a 1 2) (b) (c 3)))
;; Two ellipses in a row go beyond the grammar of 7.1.5, but portable code relies on them.
(define-syntax flat (syntax-rules () ((_ (v ...) ...) '(v ... ...))))
(show 'flatten (flat (1 2) () (3)))
(define-syntax tag (syntax-rules () ((_ t v ...) '((t v v) ... v ... . t))))
(show 'repeated (tag x 1 2) (tag x))
(define-syntax escaped (syntax-rules () ((_ a) '((... ...) (... (a ...))))))
(show 'escape (escaped 1))
(define-syntax custom (syntax-rules etc () ((_ ... a etc) '(a etc ...))))
(show 'custom-ellipsis (custom 1 2 3))
;; Among the literals, the ellipsis and the underscore lose their meaning.
(define-syntax dots (syntax-rules (...) ((_ a ...) 'dots) ((_ a b) 'other)))
(show 'literal-ellipsis (dots 1 ...) (dots 1 2))
(define-syntax blank (syntax-rules (_) ((blank _) 'blank) ((blank a) 'other)))
(show 'literal-underscore (blank _) (blank 1))

;; Inserted bindings capture nothing.
(define-syntax exchange! (syntax-rules () ((_ a b) (let ((held a)) (set! a b) (set! b held)))))
(show 'no-capture (let ((held 1) (other 2)) (exchange! held other) (list held other)))
;; Inserted references mean what they meant at the definition.
(show 'transparent (let ((let 1) (set! 2)) (exchange! let set!) (list let set!)))
(show 'local-reference
      (let ((v 'defined)) (let-syntax ((get (syntax-rules () ((_) v)))) (let ((v 'used)) (list v (get))))))
;; Each expansion has its own temporaries.
(define-syntax gather
  (syntax-rules ()
    ((_ () (t e) ...) (let ((t e) ...) (list t ...)))
    ((_ (x . r) done ...) (gather r done ... (t x)))))
(show 'temporaries (gather (1 2 3)))
(define-syntax inserted-symbol (syntax-rules () ((_) (let ((s 1)) (list 's `(s ,s) '#(s) #(s))))))
(show 'quoted (inserted-symbol) (eq? (car (inserted-symbol)) 's))
(define-syntax classify (syntax-rules () ((_ x) (case x ((red) 'warm) (else => list)))))
(show 'inserted-else (let ((else #f) (=> #f)) (list (classify 'red) (classify 'blue))))
(define-syntax define-hidden
  (syntax-rules () ((_ get v) (begin (define hidden v) (define (get) hidden)))))
(show 'inserted-definitions
      (let () (define hidden 0) (define-hidden a 1) (define-hidden b 2) (list hidden (a) (b))))

;; Macros that define macros.
(define-syntax define-lister
  (syntax-rules ()
    ((_ name first) (define-syntax name (syntax-rules () ((_ x (... ...)) (list first x (... ...))))))))
(define-lister from-zero 0)
(show 'generated (from-zero 1 2) (let ((x 9)) (define-lister from-x x) (from-x 1)))
(define-syntax if-identifier
  (syntax-rules ()
    ((_ (a . b) yes no) no)
    ((_ x yes no) (let-syntax ((probe (syntax-rules () ((_ x) yes) ((_ y) no)))) (probe unlikely)))))
(show 'identifier-test (if-identifier v 'yes 'no) (if-identifier 3 'yes 'no))

;; The scope of keywords.
(define-syntax which (syntax-rules () ((_ . r) 'outer)))
(show 'let-syntax (let-syntax ((which (syntax-rules () ((_) (list (which 1))) ((_ x) 'inner)))) (which)))
(show 'letrec-syntax
      (letrec-syntax ((which (syntax-rules () ((_) (list (which 1))) ((_ x) 'inner)))) (which)))
(show 'mutual (letrec-syntax ((ev (syntax-rules () ((_) 'even) ((_ a . r) (od . r))))
                              (od (syntax-rules () ((_) 'odd) ((_ a . r) (ev . r)))))
                (list (ev a b c) (ev a b))))
(show 'variable-over-keyword (let ((which list)) (which 1)))
(show 'keyword-over-variable (let ((f list)) (let-syntax ((f (syntax-rules () ((_ x) 'x)))) (f y))))
;; The body of let-syntax is a body: its definitions stay inside.
(show 'let-syntax-body (let ((v 1)) (let-syntax () (define v 2) v) v))
(show 'internal (let ()
                  (define-syntax call-later (syntax-rules () ((_) (later))))
                  (define (early) (call-later))
                  (define (later) 'late)
                  (early)))
;; syntax-error does nothing in a rule that is not chosen.
(define-syntax needs-pair
  (syntax-rules () ((_ (a . b)) 'a) ((_ x) (syntax-error "not a pair" x))))
(show 'syntax-error (needs-pair (p q)))
