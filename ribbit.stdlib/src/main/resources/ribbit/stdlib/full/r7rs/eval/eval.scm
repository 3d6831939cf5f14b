;;; eval and load, with environments (R7RS 6.12 and 6.14).

(export environment interaction-environment scheme-report-environment null-environment)

(define (scope->environment scope) (##rib scope 0 (environment-tag)))

(define interaction (scope->environment top-scope))

(define (interaction-environment) interaction)

(define (environment . sets)
  (use-feature eval)
  (let ((scope (make-environment)))
    (import-into! scope sets '())
    (scope->environment scope)))

;; Of the names of (scheme r5rs), the syntax is what does not stand for a variable with a value.
(define (report-environment version has-variables who)
  (use-feature eval)
  (if (not (same? version 5)) (expected (words "the version 5") version who))
  (let ((scope (make-environment)))
    (for-each-one (lambda (each)
                    (if (or has-variables (not (symbol? (cdr each))) (is-undefined? (cdr each)))
                        (add-import! (car each) (cdr each) (cdr (environment-of scope)))))
                  (library-exports '(scheme r5rs) '()))
    (scope->environment scope)))

(define (scheme-report-environment version) (report-environment version #t 'scheme-report-environment))
(define (null-environment version) (report-environment version #f 'null-environment))

;; A form whose operator is unbound is likely the use of a missing macro, so its operands may not
;; even expand.
(define (check-operator form scope)
  (let ((meaning (head-meaning form scope)))
    (if (and (symbol? meaning) (not (memq meaning redefined))) (initialised (symbol-value meaning)))))

(define (evaluate-in form scope)
  (check-operator form scope)
  (evaluate-core (expand-top-level form scope)))

(define-checked (eval form (environment an-environment interaction))
  (evaluate-in form (##field0 environment)))

(define-checked (load (name a-string) (environment an-environment interaction))
  (load-file name (##field0 environment)))

(define (load-file name scope)
  (let* ((file (file-to-load (snapshot name)))
         (exchange (exchanger file loading (set! loading))))
    (wind exchange (lambda () (load-in file scope)) exchange)))

;; The working folder comes first, and then that of the calling file, which -g knows best.
(define (file-to-load name)
  (let ((near (beside (or (if-feature source-lines (calling-file) #f) loading) name)))
    (if (and (not (is-there? name)) (is-there? near)) near name)))

(define (calling-file)
  (let ((file (and source-place (cadr source-place))))
    (if (symbol? file) (spelling->string (spelling-of file)) file)))

;; Opening a pipe twice would lose what it holds.
(cond-expand ((primitive ##file-exists?) (define (is-there? name) (##file-exists? (a-file-name name 'load))))
             (else (define (is-there? name) #f)))

;; The compiler calls this for a program that itself calls `load`.
(define (note-main-file! name)
  (set! loading name))
