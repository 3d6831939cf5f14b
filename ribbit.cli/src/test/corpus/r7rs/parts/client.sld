;;; A library file that imports another.
(define-library (parts client)
  (export tally-ten!)
  (import (scheme base) (parts tally))
  (begin (define (tally-ten!) (tally-by! 10))))
