;;; SRFI 64. The first section's output is that of Guile, but for `removed`.
;;; The rest follows from the specification, or is ours to choose.
(import (scheme base) (scheme file) (scheme write) (srfi 64))

(define (show . items) (write items) (newline))
(define (counts runner)
  (map (lambda (count) (count runner))
       (list test-runner-pass-count test-runner-fail-count test-runner-xpass-count test-runner-xfail-count
             test-runner-skip-count)))

;; Shows the kind of each result.
(define-syntax kinds
  (syntax-rules ()
    ((_ label form ...)
     (let ((runner (test-runner-null)) (seen '()))
       (test-runner-on-test-end! runner (lambda (runner) (set! seen (cons (test-result-kind runner) seen))))
       (test-with-runner runner (test-begin "kinds") form ... (test-end))
       (show 'label (reverse seen) (counts runner))))))

(show 'none (test-runner-current) (test-runner? 5) (test-runner? (test-runner-null)))
(kinds assert (test-assert 1) (test-assert "name" #f) (test-assert (car 5)))
(kinds compare (test-eq 'a 'a) (test-eq "name" (list 1) (list 1)) (test-eqv 100 100) (test-eqv "name" 1 1.0)
       (test-equal (list 1) (list 1)) (test-equal "name" 1 2))
(kinds approximate (test-approximate 1 1.25 0.25) (test-approximate "name" 1 0.5 0.25))
(kinds error (test-error (car 5)) (test-error #t 5) (test-error "name" #t (error "wrong")))
(kinds skip (test-skip 2) (test-assert (show 'ran)) (test-assert #f) (test-assert #t))
(kinds expect-fail (test-expect-fail (test-match-nth 2 2)) (test-assert #t) (test-assert #t) (test-assert #f))
(kinds any (test-skip (test-match-any "a" (test-match-nth 3)))
       (test-assert "a" #t) (test-assert "b" #t) (test-assert "c" #t))
(kinds all (test-skip (test-match-all (test-match-name "a") 2))
       (test-assert "b" #t) (test-assert "a" #t) (test-assert "a" #t))
(kinds scope (test-group "inner" (test-skip "a") (test-expect-fail "b")) (test-assert "a" #t) (test-assert "b" #t))
(kinds group (test-skip "inner") (test-group "inner" (test-assert #f)) (test-group "other" (define x 1) (test-eqv 1 x)))
(kinds apply
       (test-apply (test-match-name "a") (test-match-name "b") (lambda () (test-assert "a" #t) (test-assert "c" #t)))
       (test-assert "c" #t))

(let ((runner (test-runner-null)))
  (define (tracer label)
    (lambda (runner . details) (show label (test-runner-group-path runner) details)))
  (test-runner-on-group-begin! runner (tracer 'group-begin))
  (test-runner-on-group-end! runner (tracer 'group-end))
  (test-runner-on-bad-count! runner (tracer 'bad-count))
  (test-runner-on-final! runner (tracer 'final))
  (test-runner-on-test-begin! runner (lambda (runner) (show 'test-begin (test-runner-test-name runner))))
  (test-with-runner runner
    (test-begin "outer")
    (test-begin "inner" 2)
    (test-equal "sum" 3 (+ 1 1))
    (show 'stack (test-runner-group-stack (test-runner-get)) (test-result-kind))
    (show 'properties (map (lambda (name) (test-result-ref runner name 'none)) '(expected-value actual-value other)))
    (test-result-set! runner 'other 1)
    (test-result-set! runner 'other 2)
    (show 'set (assq 'other (test-result-alist runner)))
    (test-result-remove runner 'other)
    (show 'removed (test-result-ref runner 'other))
    (test-result-clear runner)
    (show 'cleared (test-result-alist runner))
    (test-end "inner")
    (test-end))
  (test-runner-aux-value! runner 'kept)
  (test-runner-reset runner)
  (show 'reset (counts runner) (test-runner-aux-value runner) (test-runner-current)))

;;; From the specification, and Ribbit's choices.

(kinds raised (test-equal #f (raise #f)) (test-equal (car 5) 1) (test-error (raise #f)) (test-error (values)))
(kinds types (test-error symbol? (raise 'a)) (test-error "name" string? (raise 'a)) (test-error "name" (raise 'a)))
(kinds nested (test-assert (begin (test-assert #f) #t)) (show (test-passed?) (test-passed? (test-runner-get))))
(kinds apply-all (test-apply (test-runner-current) (lambda () (test-assert #t))))
(kinds read-eval (test-eqv 7 (test-read-eval-string "(+ 3 4)")) (test-error (test-read-eval-string "(+ 3"))
       (test-error (test-read-eval-string "1 2")))
(kinds cleanup
       (guard (e (#t (show 'caught e)))
         (test-group-with-cleanup "inner" (define x 'cleaned) (test-assert x) (raise 'out) (show x))))
(kinds bad-end
       (test-runner-on-bad-end-name! (test-runner-get) (lambda (runner . names) (show names)))
       (test-begin "begun")
       (test-end "ended"))

(let ((runner (test-runner-create)))
  (show 'simple (eq? (test-runner-factory) test-runner-simple)
        (map (lambda (get callback) (eq? (get runner) callback))
             (list test-runner-on-test-begin test-runner-on-test-end test-runner-on-group-begin test-runner-on-group-end
                   test-runner-on-bad-count test-runner-on-bad-end-name test-runner-on-final)
             (list test-on-test-begin-simple test-on-test-end-simple test-on-group-begin-simple test-on-group-end-simple
                   test-on-bad-count-simple test-on-bad-end-name-simple test-on-final-simple))))

(define-syntax refused
  (syntax-rules ()
    ((_ call ...)
     (begin (guard (e (#t (show (error-object-message e) (error-object-irritants e)))) call) ...))))

(refused (test-assert #t)
         (test-runner-current 5)
         (test-runner-on-final! (test-runner-null) 5)
         (test-match-any 'name)
         (test-with-runner (test-runner-null) (test-end))
         (test-with-runner (test-runner-simple) (test-begin "begun") (test-end "ended")))

(test-with-runner (test-runner-simple)
  (test-begin "report" 3)
  (test-equal "named" '(1 "a") (list 2))
  (test-assert (= 1 2))
  (test-eqv 1 (car 5))
  (test-assert "who" (error 'parse "bad token:" "x"))
  (test-error (+ 1 2))
  (test-error "type" string? (raise 'a))
  (test-expect-fail 2)
  (test-assert "lucky" #t)
  (test-assert #f)
  (test-skip 1)
  (test-assert #f)
  (test-assert #t)
  (test-end "report"))

;; An inner group is one case of its parent.
(test-runner-factory (lambda () (test-runner-simple "srfi-64.log")))
(test-begin "logged" 2)
(test-group "inner" (test-assert "a" #t) (test-assert "b" #t))
(test-assert #t)
(test-end)
(call-with-input-file "srfi-64.log"
  (lambda (port) (do ((line (read-line port) (read-line port))) ((eof-object? line)) (show line))))
(delete-file "srfi-64.log")
(show 'afterwards (counts (test-runner-current)))

(test-runner-current #f)
(test-runner-factory test-runner-simple)
(test-apply "a" (lambda () (test-assert "a" #t) (test-assert "b" #f)))
(test-exit)
(show 'not-reached)
