;;; A library with state, in a file of its own.
(define-library (parts tally)
  (export tally! tally-by!)
  (import (scheme base))
  (begin
    (define total 0)
    (define (tally!) (tally-by! 1))
    (define-syntax tally-by!
      (syntax-rules () ((_ n) (add! n))))
    (define (add! n) (set! total (+ total n)) total)))
