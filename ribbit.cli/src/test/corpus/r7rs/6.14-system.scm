;;; Section 6.14 and appendix B: the process, time and features.
(import (scheme base) (scheme eval) (scheme process-context) (scheme time) (scheme write))

(define (show . items) (write items) (newline))
(define (every? ok? items) (or (null? items) (and (ok? (car items)) (every? ok? (cdr items)))))

;; The command line is a list of strings that starts with the command's name.
(show 'command-line (list? (command-line)) (pair? (command-line)) (every? string? (command-line)))
(show 'exit (procedure? exit) (procedure? emergency-exit))

;; The two views of the environment agree.
(define variables (get-environment-variables))
(show 'variables (list? variables)
      (every? (lambda (entry) (and (string? (car entry)) (string? (cdr entry)))) variables))
(show 'lookup (let ((entry (assoc "PATH" variables)))
                (equal? (get-environment-variable "PATH") (and entry (cdr entry)))))
(show 'unset (get-environment-variable "NO_SUCH_VARIABLE_IN_THIS_PROCESS")
      (assoc "NO_SUCH_VARIABLE_IN_THIS_PROCESS" variables))

;; Time.
(show 'second (real? (current-second)) (< 1700000000 (current-second) 100000000000))
(show 'jiffy (exact-integer? (current-jiffy)))
(show 'rate (exact-integer? (jiffies-per-second)) (positive? (jiffies-per-second))
      (= (jiffies-per-second) (jiffies-per-second)))
(let ((start (current-jiffy)))
  (do ((i 0 (+ i 1))) ((= i 1000)))
  (show 'forwards (<= start (current-jiffy))))

;; features lists what cond-expand accepts.
(define base (environment '(scheme base)))
(define (holds? requirement) (eval `(cond-expand (,requirement #t) (else #f)) base))
(show 'features (list? (features)) (every? symbol? (features)) (and (memq 'r7rs (features)) #t))
(show 'features-hold (holds? (cons 'and (features))))
(show 'feature-absent (memq 'no-such-feature (features)) (holds? 'no-such-feature))
(for-each (lambda (name) (show 'library name (holds? `(library (scheme ,name)))))
          '(base case-lambda char complex cxr eval file inexact lazy load process-context read repl time write r5rs))
