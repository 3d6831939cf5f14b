;;; The tests themselves. Each macro only wraps its operands in thunks, so that a long suite stays small.

;; `naming` is the list of the test's name, or empty. `passes?` takes a procedure that records a property of the
;; result and returns its value.
(define (run-test form naming passes?)
  (let ((runner (current-runner (car form)))
        (result (new-result (list (cons 'source-form form)))))
    (define (note! name value)
      (set-property! result name value)
      value)
    (when (pair? naming) (note! 'test-name (car naming)))
    (set-result! runner result)
    (cond ((or (not (all-match? (runner-filters runner) runner)) (any-match? (runner-to-skip runner) runner))
           (note! 'result-kind 'skip))
          ((any-match? (runner-to-fail runner) runner) (note! 'result-kind 'xfail)))
    ((test-runner-on-test-begin runner) runner)
    (let ((outlook (test-result-kind runner)))
      (unless (eq? outlook 'skip)
        (note! 'result-kind
               (if (guard (raised (else (note! 'actual-error raised) #f)) (passes? note!))
                   (if (eq? outlook 'xfail) 'xpass 'pass)
                   (if (eq? outlook 'xfail) 'xfail 'fail)))))
    ;; The operands may have run tests of their own.
    (set-result! runner result)
    (count-result! runner)
    ((test-runner-on-test-end runner) runner)
    (if #f #f)))

(define (count-result! runner)
  (count-case! runner)
  (set-owes-summary! runner #t)
  (case (test-result-kind runner)
    ((pass) (set-passes! runner (+ (test-runner-pass-count runner) 1)))
    ((fail) (set-failures! runner (+ (test-runner-fail-count runner) 1)))
    ((xpass) (set-unexpected-passes! runner (+ (test-runner-xpass-count runner) 1)))
    ((xfail) (set-expected-failures! runner (+ (test-runner-xfail-count runner) 1)))
    (else (set-skips! runner (+ (test-runner-skip-count runner) 1)))))

(define (run-assertion form actual . naming)
  (run-test form naming (lambda (note!) (note! 'actual-value (actual)))))

(define (run-comparison form same? wanted actual . naming)
  (run-test form naming (lambda (note!) (same? (note! 'expected-value (wanted)) (note! 'actual-value (actual))))))

(define (within tolerance)
  (lambda (wanted actual)
    (let ((margin (tolerance)))
      (for-each (lambda (value) (unless (real? value) (expected "a real number" value 'test-approximate)))
                (list wanted actual margin))
      (<= (- wanted margin) actual (+ wanted margin)))))

;; A type that is a procedure must accept what was raised. Any other type matches anything.
(define (run-error-test form type actual . naming)
  (run-test form naming
            (lambda (note!)
              (let* ((wanted (note! 'expected-error (type)))
                     (raised (guard (raised (else (list (note! 'actual-error raised))))
                               (call-with-values actual
                                 (lambda results
                                   (when (pair? results) (note! 'actual-value (car results)))
                                   #f)))))
                (and raised (or (not (procedure? wanted)) (wanted (car raised))))))))

;; Many suites put a name where the SRFI has the type.
(define (run-error-test-with form name-or-type actual)
  (if (string? name-or-type)
      (run-error-test form (lambda () #t) actual name-or-type)
      (run-error-test form (lambda () name-or-type) actual)))

(define-syntax test-assert
  (syntax-rules ()
    ((_ actual) (run-assertion '(test-assert actual) (lambda () actual)))
    ((_ name actual) (run-assertion '(test-assert name actual) (lambda () actual) name))))

(define-syntax compare
  (syntax-rules ()
    ((_ form same? wanted actual) (run-comparison 'form same? (lambda () wanted) (lambda () actual)))
    ((_ form same? name wanted actual) (run-comparison 'form same? (lambda () wanted) (lambda () actual) name))))

(define-syntax test-eq
  (syntax-rules ()
    ((_ wanted actual) (compare (test-eq wanted actual) eq? wanted actual))
    ((_ name wanted actual) (compare (test-eq name wanted actual) eq? name wanted actual))))

(define-syntax test-eqv
  (syntax-rules ()
    ((_ wanted actual) (compare (test-eqv wanted actual) eqv? wanted actual))
    ((_ name wanted actual) (compare (test-eqv name wanted actual) eqv? name wanted actual))))

(define-syntax test-equal
  (syntax-rules ()
    ((_ wanted actual) (compare (test-equal wanted actual) equal? wanted actual))
    ((_ name wanted actual) (compare (test-equal name wanted actual) equal? name wanted actual))))

(define-syntax test-approximate
  (syntax-rules ()
    ((_ wanted actual margin)
     (compare (test-approximate wanted actual margin) (within (lambda () margin)) wanted actual))
    ((_ name wanted actual margin)
     (compare (test-approximate name wanted actual margin) (within (lambda () margin)) name wanted actual))))

(define-syntax test-error
  (syntax-rules ()
    ((_ actual) (run-error-test-with '(test-error actual) #t (lambda () actual)))
    ((_ type actual) (run-error-test-with '(test-error type actual) type (lambda () actual)))
    ((_ name type actual) (run-error-test '(test-error name type actual) (lambda () type) (lambda () actual) name))))

(define (test-read-eval-string text)
  (let* ((port (open-input-string (a-string text 'test-read-eval-string)))
         (form (read port)))
    (if (or (eof-object? form) (not (eof-object? (read-char port))))
        (expected "one datum and nothing after it" text 'test-read-eval-string)
        (eval form (interaction-environment)))))
