;;; Runs Olin Shivers's sorting tests. They name algorithms that SRFI 132 does not export, and compare their results.
(import (except (scheme base) vector-copy) (srfi 27) (srfi 64) (srfi 132))

(define list-merge-sort list-stable-sort)
(define list-merge-sort! list-stable-sort!)
(define vector-merge-sort! vector-stable-sort!)
(define vector-heap-sort! vector-sort!)

;; This one owes nothing to the library, so that the others are compared with something independent.
(define (vector-insert-sort! less? elements)
  (do ((count 0 (+ count 1)))
      ((= count (vector-length elements)))
    (let ((item (vector-ref elements count)))
      (let search ((start 0) (end count))
        (let ((middle (quotient (+ start end) 2)))
          (cond ((= start end)
                 (vector-copy! elements (+ start 1) elements start count)
                 (vector-set! elements start item))
                ((less? item (vector-ref elements middle)) (search start middle))
                (else (search (+ middle 1) end))))))))

(define (vector-quick-sort! less? elements)
  (let split ((start 0) (end (vector-length elements)))
    (let ((half (quotient (- end start) 2)))
      (when (> half 0)
        (vector-separate! less? elements half start end)
        (split start (+ start half))
        (split (+ start half) end)))))

(define (vector-quick-sort3! compare elements)
  (vector-sort! (lambda (a b) (< (compare a b) 0)) elements))

;; The cases run last, since they come before definitions that they need.
(define cases '())

(define-syntax define-test-suite
  (syntax-rules () ((_ name) (define name 'name))))

(define-syntax define-test-case
  (syntax-rules () ((_ name suite form ...) (set! cases (cons (lambda () form ...) cases)))))

(define (is wanted)
  (if (procedure? wanted) wanted (lambda (actual) (equal? actual wanted))))

(define-syntax check-that
  (syntax-rules () ((_ actual matcher) (test-assert (matcher actual)))))

(include "suite.scm")

(test-group "sorting" (for-each (lambda (run) (run)) (reverse cases)))
(test-exit)
