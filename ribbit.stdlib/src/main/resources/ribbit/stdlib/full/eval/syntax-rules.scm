;;; syntax-rules, for eval.
;;;
;;; A match is a list of entries (variable depth . value). At depth 0 the value is a form, and
;;; otherwise it is a list of values one level less deep.

(define (rules->macro source home)
  (let ((form (expand-head source home)))
    (if (not (same? (keyword-of form home) 'syntax-rules))
        (bad-syntax 'define-syntax form))
    (operands->macro (cdr form) home)))

(define (operands->macro operands home)
  (let* ((names-ellipsis (symbol? (car operands)))
         (parts (if names-ellipsis (cdr operands) operands)))
    (make-macro (rules-transformer (and names-ellipsis (car operands)) (car parts) (cdr parts) home))))

(define (count-pairs form)
  (if (pair? form) (+ (count-pairs (cdr form)) 1) 0))

(define (find-entry variable depth match)
  (and (pair? match)
       (if (and (same? (caar match) variable) (same? (cadr (car match)) depth))
           (car match)
           (find-entry variable depth (cdr match)))))

;; R7RS finds a wrong pattern when the macro is defined.
(define-syntax check-patterns (syntax-rules () ((_ rules ellipsis?) #f)))

;; `ellipsis` is the macro's own identifier for it, or #f for three dots.
(define (rules-transformer ellipsis literals rules home)
  (define (spelled? form word)
    (and (symbol? form)
         (if (is-renamed? form word home) #t (same? (symbol-name form) (symbol-name word)))
         (not (memq form literals))))

  (define (ellipsis? form)
    (if ellipsis
        (and (same? form ellipsis) (not (memq form literals)))
        (and (spelled? form '...) (same-meaning? (resolve form home) (resolve '... empty-scope)))))

  (define (count-ellipses forms)
    (if (and (pair? forms) (ellipsis? (car forms)))
        (+ (count-ellipses (cdr forms)) 1)
        0))

  ;; Adds a pair for each identifier in a pattern or template, with the number of ellipses over it.
  (define (identifiers form depth found)
    (cond ((symbol? form) (cons (cons form depth) found))
          ((vector? form) (identifiers (sequence->list form) depth found))
          ((pair? form)
           (let ((ellipses (count-ellipses (cdr form))))
             (identifiers (list-tail (cdr form) ellipses)
                          depth
                          (identifiers (car form) (+ depth ellipses) found))))
          (else found)))

  ;; Extends `match`, or gives #f.
  (define (match-form pattern form scope match)
    (cond ((not match) #f)
          ((symbol? pattern)
           (cond ((memq pattern literals)
                  (and (symbol? form) (same-meaning? (resolve form scope) (resolve pattern home)) match))
                 ((spelled? pattern '_) match)
                 (else (cons (cons pattern (cons 0 form)) match))))
          ((vector? pattern)
           (and (vector? form) (match-form (sequence->list pattern) (sequence->list form) scope match)))
          ((not (pair? pattern)) (and (equal? pattern form) match))
          ((zero? (count-ellipses (cdr pattern)))
           (and (pair? form)
                (match-form (cdr pattern) (cdr form) scope (match-form (car pattern) (car form) scope match))))
          (else
           (let ((count (- (count-pairs form) (count-pairs (cddr pattern)))))
             (and (not (negative? count))
                  (match-form (cddr pattern)
                              (list-tail form count)
                              scope
                              (match-repeats (car pattern) (take form count) scope match)))))))

  (define (match-repeats pattern forms scope match)
    (let ((each (map-one (lambda (form) (match-form pattern form scope '())) forms)))
      (and (not (memq #f each))
           (fold match
                 (identifiers pattern 0 '())
                 (lambda (match use)
                   (let ((entries (map-one (lambda (one) (find-entry (car use) (cdr use) one)) each)))
                     (if (or (memq (car use) literals) (spelled? (car use) '_) (memq #f entries))
                         match
                         (cons (cons (car use) (cons (+ (cdr use) 1) (map-one cddr entries))) match))))))))

  (check-patterns rules ellipsis?)

  (lambda (form scope)
    (define aliases '())

    (define (rename identifier)
      (if (not (assq identifier aliases))
          (set! aliases (cons (cons identifier (make-alias identifier home)) aliases)))
      (cdr (assq identifier aliases)))

    (define (wrong-ellipses template)
      (fail-on (car form) (words "the ellipses do not fit in ") template))

    ;; Inside (... TEMPLATE), ellipses are `escaped`.
    (define (build template match escaped)
      (cond ((symbol? template)
             (cond ((find-entry template 0 match) => cddr)
                   ((assq template match) (wrong-ellipses template))
                   (else (rename template))))
            ((vector? template)
             (list->vector (a-list (build (sequence->list template) match escaped) (car form))))
            ((not (pair? template)) template)
            ((and (not escaped) (ellipsis? (car template)) (pair? (cdr template)))
             (build (cadr template) match #t))
            (else
             (let ((ellipses (if escaped 0 (count-ellipses (cdr template)))))
               (append-two (build-repeats (car template) ellipses match escaped)
                           (build (list-tail (cdr template) ellipses) match escaped))))))

    ;; The outermost ellipsis steps through each variable that is deep enough to reach it.
    (define (build-repeats template ellipses match escaped)
      (if (zero? ellipses)
          (list-of (build template match escaped))
          (let ((stepped (fold '()
                               (identifiers template ellipses '())
                               (lambda (found use)
                                 (let ((entry (find-entry (car use) (cdr use) match)))
                                   (if entry (cons entry found) found))))))
            (let next ((columns (map-one cddr stepped)))
              (cond ((and (pair? columns) (not (memq '() columns)))
                     (append-two (build-repeats template
                                                (- ellipses 1)
                                                (step-into stepped columns match)
                                                escaped)
                                 (next (map-one cdr columns))))
                    ((or (null? columns) (memq #f (map-one null? columns))) (wrong-ellipses template))
                    (else '()))))))

    (let try ((rules rules))
      (cond ((null? rules) (bad-syntax (car form) form))
            ((match-form (cdr (caar rules)) (cdr form) scope '())
             => (lambda (match) (build (cadr (car rules)) match #f)))
            (else (try (cdr rules)))))))

;; Adds to `match` the first value of each column, as an entry one level less deep.
(define (step-into entries columns match)
  (if (null? entries)
      match
      (cons (cons (caar entries) (cons (- (cadr (car entries)) 1) (caar columns)))
            (step-into (cdr entries) (cdr columns) match))))
