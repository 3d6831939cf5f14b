;;; Runs Sebastian Egner's confidence tests for SRFI 27, which stop with an error at the first failure.
(import (scheme base) (scheme file) (scheme write) (srfi 27))

;; Only procedures that the suite never calls use these.
(define (eval expression environment) (error "the suite called eval"))
(define (interaction-environment) #f)
(define ascii->char integer->char)

(include "suite.scm")

;; The suite leaves out its checks of the generator itself, which draw ten million reals.
(check-mrg32k3a)
(display "passed (check-mrg32k3a)")
(newline)
