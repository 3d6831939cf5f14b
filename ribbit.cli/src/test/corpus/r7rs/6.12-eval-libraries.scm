;;; Section 6.12: environment names the program's own libraries as well as the standard ones.
(define-library (suite shapes)
  (export area (rename sides corners) doubled)
  (import (scheme base))
  (begin
    (define sides 4)
    (define (area w h) (* w h))
    (define (double x) (+ x x))
    (define-syntax doubled (syntax-rules () ((_ x) (double x))))))

(import (scheme base) (scheme eval) (scheme write) (suite shapes) (parts tally))

(define (show . items) (write items) (newline))

(show 'procedure (eval '(area corners 5) (environment '(suite shapes))))
(show 'macro (eval '(s:doubled 4) (environment '(prefix (suite shapes) s:))))
(show 'hygiene (eval '(let ((double list)) (doubled 3)) (environment '(scheme base) '(suite shapes))))

;; The program and the evaluated code see one instance of a library.
(show 'same-binding (eq? area (eval 'area (environment '(suite shapes)))))
(show 'state (tally!))
(show 'state (eval '(tally-by! 5) (environment '(parts tally))))
;; The program does not import this library.
(show 'from-file (eval '(tally-ten!) (environment '(parts client))))
(show 'state (tally!))
