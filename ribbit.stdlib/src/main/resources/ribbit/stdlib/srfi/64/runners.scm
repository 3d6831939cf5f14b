;;; Runners, and the properties of their latest result.

(define-record-type test-runner
  (new-runner)
  test-runner?
  (passes test-runner-pass-count set-passes!)
  (failures test-runner-fail-count set-failures!)
  (unexpected-passes test-runner-xpass-count set-unexpected-passes!)
  (expected-failures test-runner-xfail-count set-expected-failures!)
  (skips test-runner-skip-count set-skips!)
  ;; The open groups, innermost first.
  (groups runner-groups set-groups!)
  ;; Lists of specifiers. `filters` has one for each test-apply under way.
  (to-skip runner-to-skip set-to-skip!)
  (to-fail runner-to-fail set-to-fail!)
  (filters runner-filters set-filters!)
  (result runner-result set-result!)
  ;; Whether a test has ended since on-final was last called.
  (owes-summary owes-summary? set-owes-summary!)
  (log runner-log set-log!)
  (aux-value test-runner-aux-value test-runner-aux-value!)
  (on-test-begin test-runner-on-test-begin set-on-test-begin!)
  (on-test-end test-runner-on-test-end set-on-test-end!)
  (on-group-begin test-runner-on-group-begin set-on-group-begin!)
  (on-group-end test-runner-on-group-end set-on-group-end!)
  (on-bad-count test-runner-on-bad-count set-on-bad-count!)
  (on-bad-end-name test-runner-on-bad-end-name set-on-bad-end-name!)
  (on-final test-runner-on-final set-on-final!))

(define (a-runner value who)
  (if (test-runner? value) value (expected "a test runner" value who)))

(define-syntax define-callback-setters
  (syntax-rules ()
    ((_ (name store!) ...)
     (begin (define (name runner callback) (store! (a-runner runner 'name) (a-procedure callback 'name)))
            ...))))

(define-callback-setters
  (test-runner-on-test-begin! set-on-test-begin!)
  (test-runner-on-test-end! set-on-test-end!)
  (test-runner-on-group-begin! set-on-group-begin!)
  (test-runner-on-group-end! set-on-group-end!)
  (test-runner-on-bad-count! set-on-bad-count!)
  (test-runner-on-bad-end-name! set-on-bad-end-name!)
  (test-runner-on-final! set-on-final!))

(define (test-runner-reset runner)
  (a-runner runner 'test-runner-reset)
  (set-passes! runner 0)
  (set-failures! runner 0)
  (set-unexpected-passes! runner 0)
  (set-expected-failures! runner 0)
  (set-skips! runner 0)
  (set-groups! runner '())
  (set-to-skip! runner '())
  (set-to-fail! runner '())
  (set-filters! runner '())
  (set-result! runner (new-result '()))
  (set-owes-summary! runner #f))

(define (make-runner on-test-begin on-test-end on-group-begin on-group-end on-bad-count on-bad-end-name on-final)
  (let ((runner (new-runner)))
    (test-runner-reset runner)
    (set-log! runner #f)
    (test-runner-aux-value! runner #f)
    (set-on-test-begin! runner on-test-begin)
    (set-on-test-end! runner on-test-end)
    (set-on-group-begin! runner on-group-begin)
    (set-on-group-end! runner on-group-end)
    (set-on-bad-count! runner on-bad-count)
    (set-on-bad-end-name! runner on-bad-end-name)
    (set-on-final! runner on-final)
    runner))

(define (ignore . arguments) #f)

(define (test-runner-null)
  (make-runner ignore ignore ignore ignore ignore ignore ignore))

;;; The current runner

(define current #f)

;; #f stands for test-runner-simple.
(define factory #f)

(define (test-runner-current (runner current))
  (set! current (and runner (a-runner runner 'test-runner-current)))
  current)

(define (test-runner-factory (procedure (or factory test-runner-simple)))
  (set! factory (a-procedure procedure 'test-runner-factory))
  factory)

(define (test-runner-create)
  (a-runner ((test-runner-factory)) 'test-runner-create))

(define (current-runner who)
  (or current (fail who "there is no test runner; call test-begin first")))

(define (test-runner-get)
  (current-runner 'test-runner-get))

;; The runner stays after its last group, so that its counts can be read.
(define (ensure-runner!)
  (or current (test-runner-current (test-runner-create))))

(define (call-with-runner runner thunk)
  (let ((other (a-runner runner 'test-with-runner)))
    (define (swap!)
      (let ((held current))
        (set! current other)
        (set! other held)))
    (dynamic-wind swap! thunk swap!)))

(define-syntax test-with-runner
  (syntax-rules ()
    ((_ runner form ...) (call-with-runner runner (lambda () #f form ...)))))

(define (test-exit)
  (let ((runner (current-runner 'test-exit)))
    (exit (if (= 0 (test-runner-fail-count runner) (test-runner-xpass-count runner)) 0 1))))

;;; Results. An association list is never changed, so a callback may keep one.

(define-record-type result
  (new-result properties)
  result?
  (properties result-properties set-properties!))

(define (result-of runner who)
  (runner-result (a-runner runner who)))

(define (remove-property! result name)
  (set-properties! result
                   (let keep ((properties (result-properties result)))
                     (cond ((null? properties) '())
                           ((eq? (caar properties) name) (cdr properties))
                           (else (cons (car properties) (keep (cdr properties))))))))

(define (set-property! result name value)
  (remove-property! result name)
  (set-properties! result (cons (cons name value) (result-properties result))))

(define (property runner name default who)
  (let ((entry (assq name (result-properties (result-of runner who)))))
    (if entry (cdr entry) default)))

(define (test-result-alist runner) (result-properties (result-of runner 'test-result-alist)))
(define (test-result-ref runner name (default #f)) (property runner name default 'test-result-ref))
(define (test-result-set! runner name value) (set-property! (result-of runner 'test-result-set!) name value))
(define (test-result-remove runner name) (remove-property! (result-of runner 'test-result-remove) name))
(define (test-result-clear runner) (set-properties! (result-of runner 'test-result-clear) '()))
(define (test-runner-test-name runner) (property runner 'test-name "" 'test-runner-test-name))

(define (test-result-kind (runner (current-runner 'test-result-kind)))
  (property runner 'result-kind #f 'test-result-kind))

(define (test-passed? (runner (current-runner 'test-passed?)))
  (and (memq (property runner 'result-kind #f 'test-passed?) '(pass xpass)) #t))
