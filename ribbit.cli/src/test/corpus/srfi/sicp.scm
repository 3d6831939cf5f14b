;;; (ribbit sicp). Up to the line `book` the expected output is MIT Scheme's, with a stream->list that takes a count.
;;; From there on it follows the book and SRFI 41, and the messages are Ribbit's own.
(import (scheme base) (scheme eval) (scheme lazy) (scheme write) (srfi 27) (srfi 41) (ribbit sicp))

(define (show . items) (write items) (newline))
(define (from n) (cons-stream n (from (+ n 1))))
(define (interval low high) (if (> low high) the-empty-stream (cons-stream low (interval (+ low 1) high))))
(define (front source) (stream->list source 5))
(define (always? test) (let try ((left 50)) (or (zero? left) (and (test) (try (- left 1))))))

(show 'constants true false the-empty-stream (1+ 1) (-1+ 1) (symbol? '1+) (symbol? '-1+))
(show 'runtime (let* ((before (runtime)) (after (runtime))) (list (inexact? before) (<= before after))))
(show 'random (random 1)
      (always? (lambda () (<= 0 (random 3) 2)))
      (always? (lambda () (let ((x (random 2.5))) (and (inexact? x) (<= 0 x) (< x 2.5)))))
      (always? (lambda () (< 1000000000000 (random 1000000000000000000000000000000) 1000000000000000000000000000000))))
(show 'eval (eval '(+ 1 2) user-initial-environment) (eval '(* 2 3) system-global-environment))

(let ((pair (cons-stream 1 2)))
  (show 'cons-stream (car pair) (promise? (cdr pair)) (force (cdr pair))))
(show 'kinds (map (lambda (value) (list (stream-pair? value) (stream-null? value) (empty-stream? value)))
                  (list '() (from 1)))
      (stream-pair? '(1 2)) (stream-pair? 5))
(show 'parts (stream-car (from 1)) (stream-first (from 1)) (front (stream-cdr (from 1))) (front (stream-rest (from 1)))
      (stream-ref (from 0) 100))
(show 'head (stream-head (from 1) 3) (stream-head (from 1) 0) (front (stream-tail (from 1) 3))
      (stream-tail (interval 1 2) 2))
(show 'list (stream->list '()) (stream->list (interval 1 3)) (stream->list (interval 1 3) 9) (stream->list (from 1) 0))
(show 'map (front (stream-map - (from 1))) (front (stream-map + (interval 1 2) (interval 5 6))) (stream-map - '()))
(show 'filter (front (stream-filter even? (from 1))) (stream-filter zero? (interval 1 3)))
(show 'append (front (stream-append '() (interval 1 2) '() (from 7))) (stream-append '() '()))
(stream-for-each show (interval 1 2))
(stream-for-each show (interval 1 2) (interval 5 6))
(define fibonacci (cons-stream 0 (cons-stream 1 (stream-map + fibonacci (stream-cdr fibonacci)))))
(show 'fibonacci (stream-ref fibonacci 90))

(show 'book nil stream-nil (inc 1) (dec 1) (identity 'x) (stream-for-each show '()))
(put 'add '(number number) 'first)
(put 'add 'number 'other)
(put 'add (list 'number 'number) 'second)
(show 'table (get 'add '(number number)) (get 'add 'number) (get 'add '(number)) (get 'sub 'number))

;; Exercise 3.51: each element is computed once, the first at once, and none before it is needed.
(define seen '())
(define noted (stream-map (lambda (x) (set! seen (cons x seen)) x) (interval 0 10)))
(show 'at-once seen)
(stream-ref noted 2)
(stream->list noted 4)
(stream-head noted 4)
(show 'needed seen)

(define (kind source) (list (if (stream? source) 'srfi 'sicp) (stream->list 3 source)))
(show 'both (kind (stream-map - (stream 1 2))) (kind (stream-map + (stream 1 2) (from 1)))
      (kind (stream-filter odd? (stream-from 0))) (kind (stream-append (stream 1) (from 5)))
      (kind (stream-cdr (stream-append (interval 1 1) (stream 2)))) (stream-head (stream-from 0) 2)
      (kind (stream-tail (stream-from 0) 2)) (stream->list (stream-from 0) 2))

(show 'default-source (= (random-integer 1000000000) ((random-source-make-integers (make-random-source)) 1000000000)))

(define-syntax complain
  (syntax-rules ()
    ((_ expression ...)
     (begin (guard (e (#t (show (error-object-message e)))) expression (show 'returned)) ...))))
(complain (stream-car '()) (stream-rest '(1 2)) (stream-head (interval 1 2) 3) (stream-tail 5 1) (inc 'a) (random 0)
          (random 1/2) (random +inf.0) (stream-filter odd? '(1 2)) (stream->list (cons-stream 1 2)))

(put-coercion 'integer 'real -)
(show (fold-left list '() '(1 2 3)) ((get-coercion 'integer 'real) 4) (get-coercion 'real 'integer) (get 'integer 'real))
