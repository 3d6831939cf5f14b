;; Integers on both sides of a machine word, and of the sizes at which the methods change.
(import (scheme base) (scheme write))

(define (show . items) (for-each (lambda (item) (write item) (display " ")) items) (newline))
(define (with-signs numbers) (append numbers (map - numbers)))
(define (digest n) (modulo n 1000000007))

(define (check-all numbers)
  (let ((sum 0) (are-right #t))
    (for-each (lambda (a)
                (for-each (lambda (b)
                            (let ((whole (quotient a b)) (left (remainder a b)))
                              (unless (and (= a (+ (* whole b) left)) (< (abs left) (abs b)) (= a (- (+ a b) b)))
                                (set! are-right #f))
                              (set! sum (digest (+ (* sum 3) (* a b) whole left (if (< a b) 1 0))))))
                          numbers))
              numbers)
    (show are-right sum)))

(define (around bits) (list (- (expt 2 bits) 1) (expt 2 bits) (+ (expt 2 bits) 1)))
(check-all (with-signs (apply append '(1 3) (map around '(31 62 63 64 128)))))
(show (- (- (expt 2 62)) 1) (* -1 (- (expt 2 63))) (quotient (- (expt 2 63)) -1) (- (expt 2 64) (expt 2 64)))
(show (expt 10 18) (expt 10 19) (- (expt 10 36) 1) (expt 10 36) (+ (expt 10 72) 5))
