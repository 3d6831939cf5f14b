;;; Section 6.12 and load: evaluation in each kind of environment.
(import (scheme base) (scheme eval) (scheme file) (scheme load) (scheme repl) (scheme write)
        (only (scheme r5rs) null-environment scheme-report-environment))

(define (show . items) (write items) (newline))
(define-syntax all
  (syntax-rules () ((_ form) (call-with-values (lambda () form) list))))
(define base (environment '(scheme base)))

(show 'data (eval 5 base) (eval "s" base) (eval ''(a . b) base) (eval #(1 x) base) (eval #u8(1) base))
(show 'call (eval (list '* 6 (list '+ 3 4)) base) ((eval '(lambda (f x) (f (f x))) base) square 3))
(show 'values (all (eval '(values 1 2) base)) (all (eval '(values) base)))
(show 'same-procedures (eq? car (eval 'car base)))
(show 'not-lexical (let ((+ -)) (eval '(+ 5 2) base)))
(show 'derived (eval '(let loop ((i 0) (r '())) (case i ((3) `(,@r end)) (else (loop (+ i 1) (cons i r))))) base))
(show 'body (eval '(let ()
                     (define-record-type box (make-box v) box? (v unbox))
                     (define-values (a b) (values 1 2))
                     (define-syntax sum (syntax-rules () ((_ x ...) (let ((a 10)) (+ a x ...)))))
                     (unbox (make-box (sum a b))))
                  base))
(show 'cond-expand (eval '(cond-expand ((and r7rs (library (scheme lazy))) 'yes) (else 'no)) base))

;; environment takes any import sets.
(show 'several (eval '(force (delay (char-upcase (caddr '(1 2 #\c)))))
                     (environment '(scheme base) '(scheme lazy) '(scheme char) '(scheme cxr))))
(show 'computed (eval '((case-lambda (() 0) ((a) a)) 1) (environment (list 'scheme (string->symbol "case-lambda")))))
(show 'prefix (eval '(b:if #f 1 (b:list 2)) (environment '(prefix (scheme base) b:))))
(show 'rename (eval '(car '(1 2)) (environment '(rename (only (scheme base) cdr quote) (cdr car)))))
(show 'except (eval '(list 1 2) (environment '(except (scheme base) list) '(rename (only (scheme base) +) (+ list)))))
(show 'hygiene (eval '(cond (#f 1) (2)) (environment '(only (scheme base) cond))))
(show 'empty (eval 3 (environment)))
(show 'nested (eval '(eval '(- 4) (environment '(scheme base))) (environment '(scheme base) '(scheme eval))))

;; Evaluated code shares the dynamic environment of its caller.
(show 'raise (guard (e (#t e)) (eval '(raise 'inside) base)))
(show 'error (guard (e (#t (error-object-irritants e))) (eval '(error "m" 1 2) base)))
(show 'guard ((eval '(lambda (f) (guard (e (#t (list e))) (f))) base) (lambda () (raise 'outside))))
(show 'escape (call/cc (lambda (k) ((eval '(lambda (k) (+ 1 (k 'left))) base) k))))
(let ((port (open-output-string)))
  (parameterize ((current-output-port port)) (eval '(write-string "sent") base))
  (show 'parameter (get-output-string port)))
;; syntax-error stops the expansion, even of code that would never run.
(show 'syntax-error
      (guard (e (#t 'refused))
        (eval '(let-syntax ((m (syntax-rules () ((_) (syntax-error "no" 1))))) (if #f (m) 'accepted)) base)))

;; The environments of R5RS.
(show 'report (eval '(map (lambda (x) (inexact->exact (cadddr x))) '((1 2 3 4))) (scheme-report-environment 5)))
(show 'report-lazy (eval '(force (delay (char-upcase #\r))) (scheme-report-environment 5)))
(show 'null ((eval '(lambda (f) (let* ((a 1) (b (f a a))) (cond ((and a b) `(,a ,b))))) (null-environment 5)) +))
(show 'null-macro (eval '(let-syntax ((m (syntax-rules () ((_ a b) b)))) (m 1 2)) (null-environment 5)))

;; Definitions last in the interaction environment.
(define (run x) (eval x (interaction-environment)))
(run '(define kept 1))
(run '(define (get-kept) (list kept (defined-later))))
(run '(define (defined-later) 'later))
(run '(set! kept (+ kept 1)))
(show 'definitions (run '(get-kept)))
(run '(define kept 'again))
(show 'redefinition (run '(get-kept)))
(run '(begin (define-syntax flip (syntax-rules () ((_ a b) (b a)))) (define flipped (flip 3 -))))
(show 'macro (run 'flipped) (run '(flip '(1) car)))
(run '(define flip list))
(show 'macro-replaced (run '(flip 1 2)))

;; load evaluates in order, by default in the interaction environment.
(load "parts/loaded.scm")
(show 'load (run '(list loaded-base (loaded-procedure 1) (loaded-add 2))))
(run '(set! loaded-base 0))
(load "parts/loaded.scm" (interaction-environment))
(show 'load-again (run 'loaded-base))
(call-with-output-file "written.scm"
  (lambda (port) (for-each (lambda (x) (write x port)) '((set! kept 'before) (raise 'stop) (set! kept 'after)))))
(show 'load-raises (guard (e (#t e)) (load "written.scm")))
(show 'load-stopped (run 'kept))
(delete-file "written.scm")
