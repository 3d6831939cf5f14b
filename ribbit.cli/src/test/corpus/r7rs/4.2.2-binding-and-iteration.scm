;;; Sections 4.2.2 to 4.2.4 and 5.3: binding forms, begin, do, named let and definitions.
(import (scheme base) (scheme write))

(define (show . items) (write items) (newline))
(define notes '())
(define (note! x) (set! notes (cons x notes)) x)
(define (notes!) (let ((taken (reverse notes))) (set! notes '()) taken))
(define-syntax all
  (syntax-rules () ((_ form) (call-with-values (lambda () form) list))))
(define (force-all thunks) (map (lambda (thunk) (thunk)) thunks))

;; Where the initial values are evaluated.
(show 'let (let ((a 1) (b 2)) (let ((a b) (b a)) (list a b))) (let () 3))
(show 'let* (let ((a 1) (b 2)) (let* ((a b) (b a)) (list a b))) (let* () 3))
(show 'let*-repeated (let* ((a 1) (f (lambda () a)) (a (+ a 1))) (list a (f))))
(show 'letrec (letrec ((ping (lambda (n) (if (= n 0) 'ping (pong (- n 1)))))
                       (pong (lambda (n) (if (= n 0) 'pong (ping (- n 1))))))
                (list (ping 7) (ping 8))))
(show 'letrec* (letrec* ((f (lambda () c)) (a 2) (b (* a a)) (c (+ a b)) (d (f))) (list a b d)))
(letrec* ((a (note! 1)) (b (note! 2)) (c (note! 3))) (show 'letrec*-order (notes!) a b c))
;; A body is a scope of its own.
(define x 'global)
(show 'empty-bindings (let* () (define x 1) x) (letrec () (define x 2) x)
      (letrec* () (define x 3) x) (let-values () (define x 4) x) (let*-values () (define x 5) x) x)
(show 'letrec-body (letrec ((f (lambda () a)) (a 1)) (define a 2) (list a (f))))

;; Multiple-value binding.
(show 'let-values (let-values (((a b) (values 1 2)) ((c . d) (values 3 4 5)) (e (values 6 7))
                               (() (values)) (f (values)) ((g) 8))
                    (list a b c d e f g)))
(let ((a 'a) (b 'b))
  (show 'let-values-scope (let-values (((a) b) ((b c) (values a b))) (list a b c)))
  (show 'let*-values-scope (let*-values (((a) b) ((b . c) (values a b))) (list a b c))))

;; begin
(show 'begin (begin (note! 1) (note! 2) (notes!)) (all (begin (values 1 2) (values) (values 3 4))))
(begin (define spliced 1) (begin (define nested (+ spliced 1))))
(show 'begin-definitions spliced nested (let () (begin (define a 1) (begin (define b 2))) (+ a b)))

;; do
(show 'do (do ((i 0 (+ i 1)) (seen '() (cons i seen))) ((= i 4) 'ignored seen)))
(show 'do-parallel (do ((a 0 b) (b 1 (+ a b)) (n 0 (+ n 1))) ((= n 90) a)))
(show 'do-no-step (do ((i 0 (+ i 1)) (sum 0)) ((= i 5) sum) (set! sum (+ sum i))))
(show 'do-no-turn (do () (#t 'done) (note! 'never)) notes)
(do ((i 0 (+ i 1))) ((note! (= i 2))) (note! i))
(show 'do-no-result (notes!))
(show 'do-fresh (force-all (do ((i 0 (+ i 1)) (fs '() (cons (lambda () i) fs))) ((= i 3) fs))))
(show 'do-fresh-assigned
      (force-all (do ((i 0 (+ i 1)) (fs '() (cons (lambda () i) fs))) ((> i 4) fs) (set! i (+ i 1)))))
(show 'do-hygiene (let ((loop 'mine)) (do ((i 0 (+ i 1))) ((= i 1) loop))))
(show 'do-values (all (do () (#t (values 1 2)))))

;; Named let.
(show 'named (let walk ((n 4)) (if (= n 0) '() (cons n (walk (- n 1))))) (let none () 1))
(show 'named-init-scope (let ((walk 5)) (let walk ((n walk)) n)))
(show 'named-shadowed (let same ((same 6)) same))
(show 'named-escapes ((let again ((n 0)) (if (= n 0) again (* n 2))) 21))
(show 'named-assigned (let f ((n 0)) (if (= n 0) (begin (set! f list) (f 1)) 'wrong)))

;; Definitions.
(define (rest-only . r) r)
(define (one-and-rest a . r) (cons r a))
(show 'define (rest-only) (one-and-rest 1 2))
(define (forward) (later))
(define (later) 'found)
(show 'forward (forward))
(define again 1)
(define (get-again) again)
(define again (+ again 1))
(show 'redefine (get-again))
(show 'internal (let () (define (f) (* b 2)) (define a 3) (define b (+ a 1)) (f)))
(show 'internal-shadows-parameter ((lambda (x) (define x 2) x) 1))
(show 'internal-shadows-keyword (let () (define (when a b) (list a b)) (when #f 2)))

;; define-values
(define-values (q r) (floor/ 23 5))
(define-values (head . tail) (values 1 2 3))
(define-values everything (values 4 5))
(define-values (single) 6)
(define-values () (begin (note! 'ran) (values)))
(show 'define-values q r head tail everything single (notes!))
(show 'define-values-internal
      (let ()
        (define (sum) (+ a b))
        (define-values (a b . c) (values 1 2))
        (define-values () (values))
        (define-values d (values (sum) c))
        (define e (length d))
        (list d e)))
