;;; The simple runner. It prints what went wrong and a summary, and keeps a log of every test if given a file for it.

(define (test-runner-simple (log-file #f))
  (let ((runner (make-runner test-on-test-begin-simple test-on-test-end-simple
                             test-on-group-begin-simple test-on-group-end-simple
                             test-on-bad-count-simple test-on-bad-end-name-simple test-on-final-simple)))
    (when log-file
      (set-log! runner (open-output-file (a-string log-file 'test-runner-simple))))
    runner))

;; The log stays open, since a runner may go on to another suite.
(define (log! runner print)
  (let ((port (runner-log runner)))
    (when port
      (print port)
      (flush-output-port port))))

(define (report! runner print)
  (print (current-output-port))
  (log! runner print))

(define (print-line port . items)
  (for-each (lambda (item) (display item port)) items)
  (newline port))

(define (print-raised raised port)
  (if (error-object? raised)
      (let ((message (error-object-message raised))
            (irritants (error-object-irritants raised)))
        (display message port)
        ;; (error 'who "text" ...) reads as it would if nothing caught it.
        (if (and (symbol? message) (pair? irritants) (string? (car irritants)))
            (begin (display ": " port)
                   (display (car irritants) port)
                   (print-irritants (cdr irritants) port))
            (print-irritants irritants port)))
      (write raised port)))

(define (print-irritants irritants port)
  (for-each (lambda (irritant) (write-char #\space port) (write irritant port)) irritants))

(define (print-heading runner port)
  (display (case (test-result-kind runner)
             ((pass) "PASS ")
             ((fail) "FAIL ")
             ((xpass) "XPASS ")
             ((xfail) "XFAIL ")
             (else "SKIP "))
           port)
  (if (equal? (test-runner-test-name runner) "")
      (write (test-result-ref runner 'source-form) port)
      (display (test-runner-test-name runner) port))
  (newline port))

(define (print-details runner port)
  (define (detail name label print)
    (let ((entry (assq name (test-result-alist runner))))
      (when entry
        (display label port)
        (print (cdr entry) port)
        (newline port))))
  (detail 'expected-value "  expected: " write)
  (detail 'expected-error "  expected: "
          (lambda (type port) (display (if (procedure? type) "an error of the given type" "an error") port)))
  (detail 'actual-value "  actual:   " write)
  (detail 'actual-error "  raised:   " print-raised))

(define (test-on-test-begin-simple runner) #f)

(define (test-on-test-end-simple runner)
  (if (memq (test-result-kind (a-runner runner 'test-on-test-end-simple)) '(fail xpass))
      (report! runner (lambda (port) (print-heading runner port) (print-details runner port)))
      (log! runner (lambda (port) (print-heading runner port)))))

(define (test-on-group-begin-simple runner name count)
  (if (null? (runner-groups (a-runner runner 'test-on-group-begin-simple)))
      (report! runner (lambda (port) (print-line port "%%%% Starting test " name)))
      (log! runner (lambda (port) (print-line port "Group begin: " name)))))

(define (test-on-group-end-simple runner)
  (let ((groups (runner-groups (a-runner runner 'test-on-group-end-simple))))
    (when (> (length groups) 1)
      (log! runner (lambda (port) (print-line port "Group end: " (group-name (car groups))))))))

(define (test-on-bad-count-simple runner actual wanted)
  (report! (a-runner runner 'test-on-bad-count-simple)
           (lambda (port) (print-line port "*** The group has " actual " tests, but test-begin announced " wanted))))

(define (test-on-bad-end-name-simple runner begin-name end-name)
  (fail-on 'test-end "the name is not that of the open group: " (list end-name begin-name)))

(define (test-on-final-simple runner)
  (report! (a-runner runner 'test-on-final-simple)
           (lambda (port)
             (define (total label count)
               (when (> count 0) (print-line port label count)))
             (total "# of expected passes      " (test-runner-pass-count runner))
             (total "# of expected failures    " (test-runner-xfail-count runner))
             (total "# of unexpected successes " (test-runner-xpass-count runner))
             (total "# of unexpected failures  " (test-runner-fail-count runner))
             (total "# of skipped tests        " (test-runner-skip-count runner)))))
