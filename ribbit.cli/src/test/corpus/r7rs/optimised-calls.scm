;; Calls that need no list or closure where they are known, in the cases where one is needed after all.
(import (scheme base) (scheme write) (scheme case-lambda))

(define (show . items) (for-each (lambda (item) (write item) (display " ")) items) (newline))
(define (attempt thunk) (guard (e ((error-object? e) 'error)) (thunk)))

(define kept #f)
(define (spoil!) (set-car! kept 'spoiled))
(define (changed . items) (set-car! items 'changed) (car items))
(define (leaked . items) (set! kept (cdr items)) (spoil!) (cadr items))
(define (captured . items) (let ((peek (lambda () (car items)))) (set-car! items 'later) (peek)))
(define (chosen which . items) (set-car! (if which items (cdr items)) 'chosen) (list (car items) (cadr items)))
(define (own . items) items)
(define (try) (show (changed 1) (leaked 1 2) (captured 1) (chosen #t 1 2) (chosen #f 1 2) (eq? (own 1) (own 1))))
(try)

(define count
  (case-lambda ((n) (count n '())) ((n done) (if (= n 0) done (count (- n 1) (cons n done))))))
(show (count 3) (attempt (lambda () (apply count '(1 2 3)))))

;; Several values, from procedures that always give as many, and from those that do not.
(define (split n) (if (= n 0) (values '() 0) (let-values (((items sum) (split (- n 1)))) (values (cons n items) (+ sum n)))))
(define (relay n) (if (odd? n) (split n) (values n)))
(define (use)
  (show (call-with-values (lambda () (split 3)) list) (call-with-values (lambda () (relay 1)) list) (relay 2))
  (let-values (((a b) (split 1)) ((c . d) (split 2))) (set-car! d 'set) (show a b c d))
  (show (call-with-values (lambda () (dynamic-wind (lambda () #f) (lambda () (split 2)) (lambda () (split 5)))) list)))
(use)

(define (again)
  (let ((k #f) (results '()))
    (define (both) (values (call/cc (lambda (c) (set! k c) 0)) 'second))
    (let-values (((a b) (both)))
      (set! results (cons (list a b) results))
      (if (< a 2) (k (+ a 1)) results))))
(show (again))

;; A continuation that is used again does not change what map has returned.
(define (remapped)
  (let ((k #f) (results '()))
    (let ((result (map (lambda (x) (call/cc (lambda (c) (if (= x 2) (set! k c)) x))) '(1 2 3))))
      (set! results (cons result results))
      (if (null? (cdr results)) (k 'two) results))))
(show (remapped))

(define (kind key)
  (case key ((a e i o u) 'vowel) ((b c d) 'early) ((z) 'last) (else 'other)))
(define (size key)
  (case key ((0) 'none) ((1 2 3) 'few) ((4 5 6 7) 'some) ((1000 100000) 'many) ((-1) 'owed) (else 'other)))
(define (class key)
  (case key ((#\a #\b #\c) 'letter) ((#\0 #\1 #\2) 'digit) ((#\x3bb) 'greek) (else 'other)))
(define keys (list 'a 'd 'z 'y (string->symbol "u") 0 3 7 8 1000 -1 97 4294967296 1. #\a #\2 #\x3bb "a" '() #f car))
(show (map kind keys))
(show (map size keys))
(show (map class keys))
