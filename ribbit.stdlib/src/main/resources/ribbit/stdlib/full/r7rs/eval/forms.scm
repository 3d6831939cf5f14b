;;; The forms of R7RS that syntax-rules cannot write, as macros of eval.

(define (add-expander-forms!)
  (add-form! 'import
             (lambda (operands scope)
               (import-at-top! (without-aliases operands) (a-top-level scope 'import))
               '()))
  (add-form! 'define-library
             (lambda (operands scope)
               (a-top-level scope 'define-library)
               (add-library-form! (cons 'define-library (without-aliases operands)))
               '()))
  (add-form! 'cond-expand (lambda (operands scope) (chosen-forms operands)))
  (add-form! 'include (lambda (operands scope) (included-forms 'include operands #t)))
  (add-form! 'include-ci (lambda (operands scope) (included-forms 'include-ci operands 'all)))
  (add-form! 'syntax-error (lambda (operands scope) (report-syntax-error (without-aliases operands)))))

;; `expander` returns the list of forms that take the place of a use.
(define (add-form! name expander)
  (add-standard-macro! name
                       (make-macro (lambda (form scope)
                                     (if (not (fits? '(_ _ _ ...) form)) (bad-syntax name form))
                                     (make-begin (at-place-of form (lambda () (expander (cdr form) scope))))))))

(define (a-top-level scope who)
  (if (is-top? scope) scope (fail who (words "allowed only at top level"))))

;; Among the globals, only the sets of one `import` must agree.
(define (import-at-top! sets scope)
  (if (same? scope top-scope)
      (for-each-one (lambda (each) (add-global! (car each) (cdr each)))
                    (import-into! (make-environment) sets '()))
      (import-into! scope sets '())))

(define (report-syntax-error operands)
  (a-string (car operands) 'syntax-error)
  (apply-list error operands))

(define (chosen-forms clauses)
  (cond ((null? clauses) '())
        ((not (fits? '(_ _ ...) (car clauses))) (bad-syntax 'cond-expand (car clauses)))
        ((holds? (without-aliases (caar clauses))) (cdar clauses))
        (else (chosen-forms (cdr clauses)))))

;; Eval has no use for a host's code, so it has no host and no primitives.
(define (holds? requirement)
  (let ((word (and (fits? '(name _ ...) requirement) (car requirement))))
    (cond ((symbol? requirement) (memq requirement (cons 'else (features))))
          ((same? word 'and) (not (memq #f (map-one holds? (cdr requirement)))))
          ((same? word 'or) (memq #f (map-one (lambda (each) (not (holds? each))) (cdr requirement))))
          ((not (has-two? requirement)) (bad-syntax 'cond-expand requirement))
          ((same? word 'not) (not (holds? (cadr requirement))))
          ((same? word 'library) (has-library? (a-library-name (cadr requirement) 'cond-expand)))
          ((memq word '(host primitive)) #f)
          (else (bad-syntax 'cond-expand requirement)))))

(define (case-clauses clauses)
  (map-one (lambda (clause)
             (case-clause (cond ((not (word? (cadr clause) '=>)) clause)
                                ((has-two? (cdr clause)) (list (car clause) (list (caddr clause) hidden)))
                                (else (bad-syntax 'case clause)))))
           clauses))

;; An ellipsis must follow a pattern, and a list may have only one.
(define (check-patterns rules ellipsis?)
  (define (is-sound? pattern has-repeated)
    (cond ((vector? pattern) (is-sound? (sequence->list pattern) #f))
          ((not (pair? pattern)) (not (ellipsis? pattern)))
          ((not (is-sound? (car pattern) #f)) #f)
          ((and (pair? (cdr pattern)) (ellipsis? (cadr pattern)))
           (and (not has-repeated) (is-sound? (cddr pattern) #t)))
          (else (is-sound? (cdr pattern) has-repeated))))
  (for-each-one (lambda (rule) (if (not (is-sound? (cdar rule) #f)) (bad-syntax 'syntax-rules (car rule))))
                rules))

;; What a quasiquotation need not build is a literal.
(define (is-literal? form)
  (and (pair? form)
       (symbol? (car form))
       (alias? (car form))
       (same? (alias-scope (car form)) keyword-scope)
       (same? (alias-original (car form)) 'quote)))

(define (pair-form first rest)
  (if (and (is-literal? first) (is-literal? rest))
      (list (car first) (cons (cadr first) (cadr rest)))
      (list cons first rest)))

(define (vector-form items)
  (if (is-literal? items) (list (car items) (list->vector (cadr items))) (list items->vector items)))

(define (constant-of datum)
  (if (or (zero? macro-uses) (is-circular? datum)) datum (without-aliases datum)))
