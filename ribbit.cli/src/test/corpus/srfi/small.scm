;; SRFIs 6, 8, 9, 11, 16, 23 and 39, by their numbers. The expected output is Guile's.
(import (only (scheme base) define lambda list newline quote values + guard)
        (scheme write) (srfi 6) (srfi 8) (srfi 9) (srfi 11) (srfi 16) (srfi 23) (srfi 39))

(define-record-type box (make-box value) box? (value unbox))
(define depth (make-parameter 1))
(define port (open-output-string))
(open-input-string "")
(write (receive (a . rest) (values 1 2 3) (list a rest)) port)
(write (let-values (((a) (values 1))) (let*-values (((b) (values a))) (unbox (make-box b)))) port)
(write ((case-lambda ((a) 'one) ((a b) (parameterize ((depth 2)) (depth)))) 1 2) port)
(write (list (get-output-string port) (guard (e (#t 'caught)) (error "stop"))))
(newline)
