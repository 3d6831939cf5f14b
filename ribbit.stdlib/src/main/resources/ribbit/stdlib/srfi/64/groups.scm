;;; Groups of tests.

;; `to-skip` and `to-fail` are the runner's specifiers from before the group, which its end brings back.
(define-record-type group
  (new-group name expected-count count to-skip to-fail)
  group?
  (name group-name)
  (expected-count group-expected-count)
  (count group-count set-group-count!)
  (to-skip group-to-skip)
  (to-fail group-to-fail))

(define (test-runner-group-stack runner)
  (map group-name (runner-groups (a-runner runner 'test-runner-group-stack))))

(define (test-runner-group-path runner)
  (reverse (test-runner-group-stack (a-runner runner 'test-runner-group-path))))

;; A test is one case of its group, and so is a whole inner group, whether skipped or not.
(define (count-case! runner)
  (let ((groups (runner-groups runner)))
    (when (pair? groups)
      (set-group-count! (car groups) (+ (group-count (car groups)) 1)))))

(define (test-begin name (count #f))
  (when count (a-count count 'test-begin))
  (let ((runner (ensure-runner!)))
    (count-case! runner)
    ((test-runner-on-group-begin runner) runner name count)
    (set-groups! runner (cons (new-group name count 0 (runner-to-skip runner) (runner-to-fail runner))
                              (runner-groups runner)))))

(define (test-end (name #f))
  (let* ((runner (current-runner 'test-end))
         (groups (runner-groups runner))
         (group (if (pair? groups) (car groups) (fail 'test-end "no group is open")))
         (count (group-expected-count group)))
    (when (and name (not (equal? name (group-name group))))
      ((test-runner-on-bad-end-name runner) runner (group-name group) name))
    (when (and count (not (= count (group-count group))))
      ((test-runner-on-bad-count runner) runner (group-count group) count))
    ((test-runner-on-group-end runner) runner)
    (set-groups! runner (cdr groups))
    (set-to-skip! runner (group-to-skip group))
    (set-to-fail! runner (group-to-fail group))
    (when (null? (cdr groups))
      (finish! runner))))

(define (finish! runner)
  (set-owes-summary! runner #f)
  ((test-runner-on-final runner) runner))

;; Specifiers see the group's name as that of a test.
(define (run-group name thunk)
  (let ((runner (ensure-runner!)))
    (set-result! runner (new-result (list (cons 'test-name name))))
    (if (any-match? (runner-to-skip runner) runner)
        (begin (test-result-set! runner 'result-kind 'skip)
               (count-case! runner))
        (dynamic-wind (lambda () (test-begin name)) thunk (lambda () (test-end name))))))

(define-syntax test-group
  (syntax-rules ()
    ((_ name form ...) (run-group name (lambda () form ... (if #f #f))))))

;; The body hands over its own cleanup, which can thus see the body's definitions.
(define (run-group-with-cleanup name body)
  (let ((cleanup ignore))
    (run-group name
               (lambda ()
                 (dynamic-wind ignore
                               (lambda () (body (lambda (thunk) (set! cleanup thunk))))
                               (lambda () (cleanup)))))))

(define-syntax test-group-with-cleanup
  (syntax-rules ()
    ((_ name form ... cleanup)
     (run-group-with-cleanup name
                             (lambda (register!)
                               (define registered (register! (lambda () cleanup)))
                               form ...
                               (if #f #f))))))
