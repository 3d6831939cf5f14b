;;; SRFI 39: parameters, as in R7RS.

(define-library (srfi 39)
  (import (scheme base))
  (export make-parameter parameterize))
