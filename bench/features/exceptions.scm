;; Guards calls that seldom fail, raises through several calls, and resumes from a handler. Prints 34761425.
(define (descend depth n)
  (cond ((> depth 0) (+ 1 (descend (- depth 1) n)))
        ((= 0 (remainder n 7)) (raise 'seven))
        ((= 0 (remainder n 11)) (raise n))
        (else n)))

(define cleanups 0)

(define (attempt n)
  (guard (problem ((number? problem) 1))
    (guard (problem ((symbol? problem) 2))
      (dynamic-wind (lambda () #f) (lambda () (descend 5 n)) (lambda () (set! cleanups (+ cleanups 1)))))))

(define (ask n)
  (with-exception-handler (lambda (question) (* question 2)) (lambda () (+ 1 (raise-continuable n)))))

(define (run)
  (set! cleanups 0)
  (do ((n 0 (+ n 1)) (sum 0 (+ sum (attempt n) (ask n))))
      ((= n 5000) (+ sum cleanups))))
