;;; Sections 4.2.5 and 4.2.6: promises and parameter objects.
(import (scheme base) (scheme lazy) (scheme write))

(define (show . items) (write items) (newline))
(define notes '())
(define (note! x) (set! notes (cons x notes)) x)
(define (notes!) (let ((taken (reverse notes))) (set! notes '()) taken))
(define-syntax all
  (syntax-rules () ((_ form) (call-with-values (lambda () form) list))))

;; A promise runs when first forced, and only then.
(let ((p (delay (note! 'ran))))
  (show 'delayed (notes!))
  (show 'forced (force p) (force p))
  (show 'once (notes!)))
(let ((p (delay (note! #f))))
  (force p)
  (force p)
  (show 'false-remembered (notes!)))
(show 'promise? (promise? (delay 1)) (promise? (delay-force (delay 1))) (promise? (make-promise 1)))
(show 'make-promise (force (make-promise 'v)) ((force (make-promise list)) 1))
;; By the standard; MIT Scheme and Guile both differ: a promise is returned as it is.
(let ((p (delay 2))) (show 'make-promise-of-promise (eq? p (make-promise p))))
;; delay does not flatten; delay-force does.
(show 'nested (promise? (force (delay (delay 3)))) (force (delay-force (delay 3)))
      (force (delay-force (make-promise 4))))
(let* ((a (delay (note! 'a))) (b (delay-force a)) (c (delay-force b)))
  (force c)
  (force a)
  (force b)
  (show 'chain-shared (notes!)))
;; The value that is computed first stays.
(define level 0)
(define reentrant
  (delay (let ((mine (+ level 1)))
           (set! level mine)
           (when (< mine 3) (force reentrant))
           (* mine 100))))
(show 'reentrant (force reentrant))
;; A force that is abandoned leaves the promise unforced.
(define tries 0)
(define flaky (delay (begin (set! tries (+ tries 1)) (if (= tries 1) (raise 'failed) tries))))
(show 'abandoned (guard (e (#t e)) (force flaky)))
(show 'retried (force flaky) (force flaky))
(define (countdown n) (if (= n 0) (delay 'bottom) (delay-force (countdown (- n 1)))))
(show 'long-chain (force (countdown 10000)))
(define (powers n) (delay (cons n (powers (* n 3)))))
(define (drop s k) (delay-force (if (= k 0) s (drop (cdr (force s)) (- k 1)))))
(show 'stream (car (force (drop (powers 1) 50))))

;; Parameters.
(define colour (make-parameter 'green))
(define size (make-parameter 1 (lambda (n) (note! n) (* n 10))))
(show 'initial (colour) (size) (notes!))
(show 'parameterize (parameterize ((colour 'red) (size 2)) (list (colour) (size))))
;; The converter does not run again when the old value comes back.
(show 'restored (colour) (size) (notes!))
(show 'nested (parameterize ((colour 1)) (list (parameterize ((colour 2)) (colour)) (colour))))
(define other (make-parameter 'other))
(show 'parallel (parameterize ((colour (other)) (other (colour))) (list (colour) (other))))
(show 'computed (parameterize (((car (list colour)) 'blue)) (colour)))
(show 'body (parameterize () (define a 1) (+ a 1)) (all (parameterize ((colour 1)) (values 1 2))))
(show 'not-captured ((parameterize ((colour 'red)) (lambda () (colour)))))
;; A promise sees the parameters of the first force.
(let ((p (parameterize ((colour 'made)) (delay (colour)))))
  (show 'promise (parameterize ((colour 'forced)) (force p))))
(call/cc (lambda (k) (parameterize ((colour 'red)) (k 0))))
(show 'escape (colour))
(let ((k #f) (turns 0))
  (parameterize ((size 3))
    (call/cc (lambda (c) (set! k c)))
    (note! (size)))
  (note! (size))
  (set! turns (+ turns 1))
  (when (< turns 2) (parameterize ((colour 'red)) (k 0)))
  (show 'reentry (notes!) (colour)))
;; A converter that raises leaves nothing bound.
(define picky (make-parameter 0 (lambda (n) (if (number? n) n (raise 'refused)))))
(show 'refused (guard (e (#t (list e (colour) (picky)))) (parameterize ((colour 1) (picky 'x)) 0)))
;; A handler sees the parameters of the raise; a guard clause sees those of the guard.
(show 'handler (with-exception-handler
                (lambda (e) (colour))
                (lambda () (parameterize ((colour 'inside)) (raise-continuable 0)))))
(show 'guard (guard (e (#t (colour))) (parameterize ((colour 'inside)) (raise 0))))
;; The thunks of dynamic-wind see the parameters of its call.
(call/cc (lambda (k)
           (parameterize ((colour 'wind))
             (dynamic-wind (lambda () (note! (colour)))
                           (lambda () (parameterize ((colour 'deeper)) (k 0)))
                           (lambda () (note! (colour)))))))
(show 'wind (notes!))
