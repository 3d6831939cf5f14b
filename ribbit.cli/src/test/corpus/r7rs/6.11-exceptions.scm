;;; Sections 6.11 and 4.2.7: handlers, raise, error objects and guard.
(import (scheme base) (scheme file) (scheme read) (scheme write))

(define (show . items) (write items) (newline))
(define notes '())
(define (note! x) (set! notes (cons x notes)) x)
(define (notes!) (let ((taken (reverse notes))) (set! notes '()) taken))
(define-syntax all
  (syntax-rules () ((_ form) (call-with-values (lambda () form) list))))
(define (caught thunk) (call/cc (lambda (k) (with-exception-handler k thunk))))
(define (wind thunk) (dynamic-wind (lambda () (note! 'in)) thunk (lambda () (note! 'out))))

;; Handlers.
(show 'no-raise (all (with-exception-handler list (lambda () (values 1 2)))))
(show 'any-object (map (lambda (x) (caught (lambda () (raise x)))) '(1 #f () "s" (a . b))))
(show 'same-object (let ((x (list 1))) (eq? x (caught (lambda () (raise x))))))
(show 'continuable (with-exception-handler square (lambda () (+ (raise-continuable 3) (raise-continuable 4)))))
(show 'continuable-values
      (all (with-exception-handler (lambda (e) (values e e)) (lambda () (raise-continuable 1)))))
;; A handler runs with the outer handler installed.
(show 'outer (with-exception-handler
              (lambda (e) (list 'outer e))
              (lambda ()
                (with-exception-handler (lambda (e) (raise-continuable (list 'inner e)))
                                        (lambda () (raise-continuable 0))))))
;; It is removed on return and on escape, and comes back on re-entry.
(show 'removed (caught (lambda ()
                         (with-exception-handler (lambda (e) 'wrong) list)
                         (call/cc (lambda (k) (with-exception-handler (lambda (e) 'wrong) (lambda () (k 0)))))
                         (raise-continuable 'right)
                         'wrong)))
(let ((k #f) (turns 0))
  (with-exception-handler (lambda (e) (note! (list 'handled e)))
                          (lambda () (raise-continuable (call/cc (lambda (c) (set! k c) 1)))))
  (set! turns (+ turns 1))
  (if (< turns 2) (k 2) (show 'reinstalled (notes!))))
;; It runs before anything unwinds.
(with-exception-handler note! (lambda () (wind (lambda () (raise-continuable 'handler)))))
(show 'not-unwound (notes!))
;; Returning from the handler of raise or error raises a second exception outside it.
(caught (lambda () (with-exception-handler note! (lambda () (raise 'first) (note! 'resumed))) (note! 'returned)))
(show 'handler-returns (notes!))
(caught (lambda ()
          (with-exception-handler (lambda (e) (note! 'handler)) (lambda () (error "x") (note! 'resumed)))
          (note! 'returned)))
(show 'error-handler-returns (notes!))

;; Error objects.
(define (parts e) (list (error-object? e) (error-object-message e) (error-object-irritants e)))
(show 'error (parts (caught (lambda () (error "pond is dry:" 1 "two" '(3))))))
(show 'no-irritants (parts (caught (lambda () (error "")))))
(show 'no-formatting (parts (caught (lambda () (error "~a %s" '())))))
(define (kinds e) (list (file-error? e) (read-error? e)))
(show 'kinds (kinds (caught (lambda () (error "plain")))) (kinds 'symbol) (kinds 3))
(show 'file-error (kinds (caught (lambda () (open-input-file "no-such-file")))))
(show 'read-error (kinds (caught (lambda () (read (open-input-string "(1 2"))))))

;; guard
(define (sort-out x)
  (guard (e ((symbol? e) 'ignored (list 'symbol e))
            ((and (pair? e) (assq 'code e)) => cdr)
            ((and (number? e) (* e 2)))
            (else (list 'other e)))
    (raise x)))
(show 'clauses (map sort-out '(s ((code . 7)) 21 "t" #f)))
(show 'body (guard (e (#t 'no)) (define a 1) (define b 2) (+ a b)) (guard (e (#t e)) (raise-continuable 4) 'no))
(show 'body-values (all (guard (e (#t 'no)) (values 1 2))) (all (guard (e (#t 'no)) (values))))
(show 'clause-values (all (guard (e (#t (values e e))) (raise 3))))
(show 'scope (let ((e 'outside)) (guard (e (#t (list e))) (raise e))))
(show 'passed-on (guard (e (#t (list 'outer e))) (guard (e ((string? e) 'inner)) (raise 1))))
(show 'raise-in-clause (guard (e (#t (list 'outer e))) (guard (e (#t (raise (+ e 1)))) (raise 1))))
(show 'raise-in-test (guard (e (#t (list 'outer e))) (guard (e ((raise 'test) 'no)) (raise 1))))
(show 'else-shadowed (guard (e (#t 'outer)) (let ((else #f)) (guard (e (else 'inner)) (raise 1)))))
;; The tests run after unwinding.
;; By the standard; MIT Scheme and Guile both differ, on this check and the next.
(guard (e ((note! 'test) (note! 'clause))) (wind (lambda () (raise 1))))
(show 'unwound (notes!))
;; With no clause chosen, the object is raised again, continuably, where it was first raised.
(guard (e (#t (note! 'outer))) (guard (e ((begin (note! 'test) #f) 0)) (wind (lambda () (raise 1)))))
(show 'rewound (notes!))
(show 'resumed (with-exception-handler square (lambda () (guard (e (#f 0)) (+ 1 (raise-continuable 5))))))
(show 'raise-in-after (guard (e (#t e)) (dynamic-wind list list (lambda () (raise 'after)))))
(show 'loop (do ((i 0 (+ i 1)) (sum 0 (+ sum (guard (e (#t e)) (raise i))))) ((= i 500) sum)))
