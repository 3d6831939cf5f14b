;;; The expander of eval. It checks each form, expands macros hygienically, and gives every
;;; local variable a symbol of its own, so the back half of eval sees only core forms.
;;;
;;; In a scope, an identifier means one of three things:
;;;   a symbol     a variable, whose value field says whether it may still be unbound
;;;   a macro      which holds a procedure of a form and its scope
;;;   a pair       a built-in keyword: its name, and the shapes that its operands may have

;; An alias is the symbol that a macro inserts in place of an identifier of its own.
(define (make-alias identifier scope)
  (##rib (##rib identifier scope (alias-tag)) (symbol-name identifier) (symbol-tag)))

(define-inline (alias? identifier) (alias-mark? (symbol-value identifier)))
(define-inline (alias-original alias) (##field0 (symbol-value alias)))
(define-inline (alias-scope alias) (##field1 (symbol-value alias)))

;; In a shape, `name` is an identifier, `_` is anything, and `...` repeats the item before it.
(define keywords
  (map-one (lambda (keyword) (cons (car keyword) keyword))
           '((quote (_)) (quasiquote (_)) (delay (_))
             (if (_ _) (_ _ _))
             (set! (name _))
             (lambda (_ _ _ ...)) (when (_ _ _ ...)) (unless (_ _ _ ...))
             (begin (_ ...)) (and (_ ...)) (or (_ ...))
             (let (((name _) ...) _ _ ...) (name ((name _) ...) _ _ ...))
             (let* (((name _) ...) _ _ ...))
             (letrec (((name _) ...) _ _ ...))
             (do (((name _ _ ...) ...) (_ _ ...) _ ...))
             (cond ((_ _ ...) ...))
             (case (_ (_ _ _ ...) ...))
             (define (name _) ((name . _) _ _ ...))
             (define-macro (name _) ((name . _) _ _ ...))
             (define-syntax (name _))
             (let-syntax (((name _) ...) _ _ ...))
             (letrec-syntax (((name _) ...) _ _ ...))
             (syntax-rules ((name ...) ((_ . _) _) ...) (name (name ...) ((_ . _) _) ...)))))

(define (fits? shape form)
  (cond ((symbol? shape) (or (same? shape '_) (symbol? form)))
        ((null? shape) (null? form))
        ((and (pair? (cdr shape)) (same? (cadr shape) '...))
         (and (list? form) (fold #t form (lambda (all item) (and all (fits? (car shape) item))))))
        (else (and (pair? form) (fits? (car shape) (car form)) (fits? (cdr shape) (cdr form))))))

(define keyword-scope (listed-scope keywords))

;; Holds only what macros define under names of their own. Plain names are the symbols' values.
(define top-scope (open-scope empty-scope))

;; The keywords that the current top-level form defines as variables.
(define redefined '())

;; R7RS has other definitions of these and of `resolve`, since it has more top levels than one.
(define-inline (top-of scope) top-scope)
(define-inline (is-top? scope) (same? scope top-scope))
(define-inline (same-meaning? a b) (same? a b))
(define-inline (is-renamed? identifier word scope) #f)
(define-inline (claim-global! identifier) #f)
(define-inline (claim-variable! identifier) (claim-global! identifier))
(define-inline (declare-local! identifier marker scope) (bind-variable! identifier marker scope))
(define-inline (assignable identifier scope) (variable-of identifier scope))
(define-inline (may-be-unbound? variable) #f)
(define-inline (wrong-parameter parameter form) (bad-syntax 'lambda form))
(define-inline (constant-of datum) (without-aliases datum))

(define (resolve identifier scope)
  (cond ((look-up identifier scope) => cdr)
        ((alias? identifier) (resolve (alias-original identifier) (alias-scope identifier)))
        (else (resolve-global identifier))))

(define (resolve-global identifier)
  (let ((value (symbol-value identifier)))
    (cond ((memq identifier redefined) identifier)
          ((macro? value) value)
          ((and (unbound? value) (not (##field1 value)) (assq identifier keywords)) => cdr)
          (else identifier))))

(define-inline (is-global? identifier scope)
  (and (same? scope top-scope) (not (alias? identifier))))

(define (bind! identifier meaning scope)
  (if (is-global? identifier scope)
      (begin (claim-global! identifier) (set-symbol-value! identifier meaning))
      (add-binding! (cons identifier meaning) scope)))

(define (bad-syntax who form)
  (fail-on who (words "bad syntax: ") (without-aliases form)))

;; How many macro uses the current top-level form has had.
(define macro-uses 0)

;; A macro's procedure may keep a form and change it later. So the expander checks and uses a
;; copy of each form's own list.
(define (own-copy form)
  (if (list? form) (append-two form '()) form))

;; Returns the datum itself wherever it has no alias in it.
(define (without-aliases datum)
  (cond ((zero? macro-uses) datum)
        ((symbol? datum) (if (alias? datum) (without-aliases (alias-original datum)) datum))
        ((pair? datum)
         (let ((first (without-aliases (car datum))) (rest (without-aliases (cdr datum))))
           (if (and (same? first (car datum)) (same? rest (cdr datum))) datum (cons first rest))))
        ((vector? datum)
         (let* ((items (sequence->list datum)) (plain (without-aliases items)))
           (if (same? plain items) datum (list->vector plain))))
        (else datum)))

(define (head-meaning form scope)
  (and (pair? form) (symbol? (car form)) (resolve (car form) scope)))

(define most-macro-uses 100000)

(define (expand-head form scope)
  (let ((meaning (head-meaning form scope)))
    (cond ((not (macro? meaning)) form)
          ((same? macro-uses most-macro-uses) (fail (car form) (words "this macro never ends")))
          (else (set! macro-uses (+ macro-uses 1))
                (expand-head ((##field0 meaning) form scope) scope)))))

;; Returns the name of the built-in keyword that heads a form, having checked the form; or #f.
(define (keyword-of form scope)
  (let ((meaning (head-meaning form scope)))
    (and (pair? meaning)
         (if (fold #f (cdr meaning) (lambda (any shape) (or any (fits? shape (cdr form)))))
             (car meaning)
             (bad-syntax (car meaning) form)))))

(define (variable-of identifier scope)
  (let ((meaning (resolve identifier scope)))
    (if (symbol? meaning)
        meaning
        (fail-on #f (words "a keyword is not a variable: ") identifier))))

(define (checked-reference variable)
  (if (unbound? (symbol-value variable)) (list-of initialised variable) variable))

(define (expand-all forms scope)
  (map-one (lambda (form) (expand form scope)) forms))

;; traces/ has other definitions of these.
(define-inline (form-for source scope) (own-copy (expand-head source scope)))
(define-inline (expand source scope) (expand-form source scope))

(define (expand-form source scope)
  (let* ((form (form-for source scope))
         (keyword (keyword-of form scope)))
    (case keyword
      ((#f) (cond ((symbol? form) (checked-reference (variable-of form scope)))
                  ((not (or (pair? form) (null? form))) (list-of 'quote (constant-of form)))
                  ((fits? '(_ _ ...) form)
                   (cons (expand-operator form scope) (expand-all (cdr form) scope)))
                  (else (bad-syntax 'call form))))
      ((quote) (list-of keyword (constant-of (cadr form))))
      ((if begin) (cons keyword (expand-all (cdr form) scope)))
      ((set!) (let ((variable (assignable (cadr form) scope)))
                (list-of 'begin
                         (checked-reference variable)
                         (list-of keyword variable (expand (caddr form) scope)))))
      ((lambda) (let* ((inner (open-scope scope))
                       (parameters (bind-parameters! (cadr form) inner scope form)))
                  (list-of keyword parameters (expand-body (cddr form) (open-scope inner)))))
      ((let-syntax letrec-syntax)
       (let ((inner (open-scope scope)))
         (for-each-one (lambda (binding)
                         (bind! (car binding)
                                (rules->macro (cadr binding) (if (same? keyword 'let-syntax) scope inner))
                                inner))
                       (cadr form))
         (expand-body (cddr form) (open-scope inner))))
      ((define define-macro define-syntax syntax-rules)
       (fail-on keyword (words "not allowed in an expression: ") (without-aliases form)))
      (else (expand (rewrite keyword form scope) scope)))))

;; Returns the form of a call's operator. A global that is named like a core form must not be taken
;; for one.
(define (expand-operator call scope)
  (list-of 'begin (expand (car call) scope)))

(define (bind-variable! identifier value scope)
  (let ((variable (##rib value (symbol-name identifier) (symbol-tag))))
    (bind! identifier variable scope)
    variable))

(define (bind-parameters! parameters scope outer form)
  (let ((first (if (pair? parameters) (car parameters) parameters)))
    (cond ((null? parameters) '())
          ((not (and (symbol? first) (same? (look-up first scope) (look-up first outer))))
           (wrong-parameter first form))
          ((pair? parameters)
           (cons (bind-variable! first #f scope)
                 (bind-parameters! (cdr parameters) scope outer form)))
          (else (bind-variable! first #f scope)))))

;;; Bodies and the top level. Every definition is bound before any value is expanded.

(define (declare! identifier scope)
  (let ((marker (unbound-marker identifier #t)))
    (cond ((not (is-global? identifier scope)) (declare-local! identifier marker scope))
          ;; A keyword gives way only while this form is expanded, in case the definition fails.
          (else (claim-variable! identifier)
                (if (not (symbol? (resolve identifier scope)))
                    (set! redefined (cons identifier redefined)))
                identifier))))

;; Adds to `steps` a pair for each form that runs: the variable that it defines or #f, and a value.
(define (scan forms scope steps)
  (fold steps
        forms
        (lambda (steps source)
          (let* ((form (form-for source scope))
                 (keyword (keyword-of form scope)))
            (case keyword
              ((begin) (scan (cdr form) scope steps))
              ((define define-macro)
               (let ((parts (name-and-value (cdr form))))
                 (if (same? keyword 'define)
                     (cons (cons (declare! (car parts) scope) (cadr parts)) steps)
                     (begin (bind! (car parts) (procedure->macro (cadr parts) (top-of scope)) scope)
                            steps))))
              ((define-syntax) (bind! (cadr form) (rules->macro (caddr form) scope) scope) steps)
              (else (cons (cons #f form) steps)))))))

(define (expand-steps steps scope)
  (cons 'begin
        (map-one (lambda (step)
                   (let ((value (expand (cdr step) scope)))
                     (cond ((not (car step)) value)
                           ;; Later steps run only after this one, so they need no check of it.
                           (else (if (not (is-top? scope)) (set-symbol-value! (car step) #f))
                                 (list-of 'set! (car step) value)))))
                 steps)))

(define (expand-body forms scope)
  (let* ((steps (reverse (scan forms scope '())))
         (variables (fold '() steps (lambda (found step) (if (car step) (cons (car step) found) found))))
         (markers (map-one (lambda (variable) (list-of 'quote (symbol-value variable))) variables))
         (body (expand-steps steps scope)))
    (if (null? variables) body (cons (list-of 'lambda variables body) markers))))

(define (expand-top-level form scope)
  (use-feature unknown-calls recursion)
  (set! macro-uses 0)
  (set! redefined '())
  (expand-steps (reverse (scan (list-of form) scope '())) scope))

(define (make-macro transformer) (##rib transformer 0 (macro-tag)))

(define (procedure->macro form scope)
  (procedure-macro (a-procedure (evaluate-core (expand form scope)) 'define-macro)))

(define (procedure-macro procedure)
  (make-macro (lambda (use scope) (apply-list procedure (a-list (cdr use) (car use))))))
