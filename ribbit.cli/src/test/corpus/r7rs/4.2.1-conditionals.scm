;;; Section 4.2.1: cond, case, and, or, when, unless and cond-expand.
(import (scheme base) (scheme write))

(define (show . items) (write items) (newline))
(define notes '())
(define (note! x) (set! notes (cons x notes)) x)
(define (notes!) (let ((taken (reverse notes))) (set! notes '()) taken))
(define-syntax all
  (syntax-rules () ((_ form) (call-with-values (lambda () form) list))))

;; cond
(show 'cond (cond (#f 1) ('() 2 3) (else 4)) (cond (#f 1) (else 2 5)))
(show 'cond-test-only (cond (#f) ((memv 2 '(1 2 3))) (else 'no)) (cond (7)))
(show 'cond-arrow (cond ((assq 'k '((j . 1) (k . 2))) => cdr) (else 'no)))
(cond ((note! #f) => (note! car)) ((note! 1) => note!) ((note! 2) 'no))
(show 'cond-once (notes!))
(show 'cond-values (all (cond (1 => (lambda (x) (values x x))))))
;; else and => are recognised by binding.
(show 'cond-else-shadowed (let ((else #f)) (cond (else 'wrong) (#t 'right))))
(show 'cond-arrow-shadowed ((lambda (=>) (cond ((even? =>) => (* => 3)))) 4))
(show 'cond-hygiene (let ((temp 3) (t 4) (if list)) (cond (1 => (lambda (x) (if x temp t))))))

;; case
(define (kind x)
  (case x
    ((1 2 3) 'small)
    (() 'never)
    ((a b) 'ignored 'letter)
    ((#\a) 'char)
    ((#t #f) 'boolean)
    ((()) 'empty)
    ((else =>) 'keyword)
    ((100000000000000000000000) 'big)
    (else 'other)))
(show 'case (map kind (list 2 'b #\a #f '() 'else '=> (expt 10 23) 4)))
(show 'case-eqv (case (list 1) (((1)) 'equal) (else 'distinct))
      (case (string #\a) (("a") 'equal) (else 'distinct)))
(show 'case-arrow (case (+ 2 3) ((4) => list) ((5) => -) (else => vector))
      (case 'z ((a) 1) (else => list)))
(case (note! 3) ((1) (note! 'one)) ((2) (note! 'two)) ((3) => note!))
(case (note! 9) ((1) (note! 'one)))
(show 'case-once (notes!))
(show 'case-hygiene (let ((memv #f) (eqv? #f) (key 8)) (case 1 ((0 1) key) (else 'no))))
(show 'case-key-kept (let ((x 1)) (case x ((1) => (begin (set! x 2) list)))))

;; and, or
(show 'and (and) (and 1) (and 1 '() 'last) (and 1 #f 2))
(show 'or (or) (or #f) (or #f 0 1) (or #f #f))
(and (note! 1) (note! #f) (note! 2))
(or (note! #f) (note! 3) (note! 4))
(show 'short-circuit (notes!))
(show 'last-values (all (and 1 (values 2 3))) (all (or #f (values))))
(show 'or-hygiene (let ((x 1) (t 2) (temp 3)) (or #f (list x t temp))))

;; when, unless
(when (note! 0) (note! 'a) (note! 'b))
(when (note! #f) (note! 'c))
(unless (note! #f) (note! 'd) (note! 'e))
(unless (note! 1) (note! 'f))
(show 'when-unless (notes!))
(let ((not values) (if #f) (begin #f)) (unless #f (note! 1) (note! 2)))
(show 'unless-hygiene (notes!))

;; cond-expand
(show 'feature (cond-expand (r7rs 'yes) (else 'no)) (cond-expand (no-such-feature 'yes) (else 'no)))
(show 'first-match (cond-expand (no-such-feature 1) (r7rs 2 3) (r7rs 4)))
(show 'empty-and-or (cond-expand ((and) 'yes) (else 'no)) (cond-expand ((or) 'yes) (else 'no)))
(show 'nested (cond-expand ((and r7rs (not r7rs)) 1)
                           ((or no-such-feature (not (or (not r7rs)))) 2)
                           (else 3)))
(show 'library (cond-expand ((library (scheme char)) 'yes) (else 'no))
      (cond-expand ((library (no such library)) 'yes) (else 'no)))
;; A clause that is not chosen is not expanded.
(show 'not-expanded (cond-expand ((not r7rs) (let ((1 2)) (if))) (else 'fine)))
(cond-expand (r7rs (define chosen 1) (define also-chosen 2)) (else (define chosen 0)))
(show 'definitions chosen also-chosen (let () (cond-expand (r7rs (define x 3))) x))
