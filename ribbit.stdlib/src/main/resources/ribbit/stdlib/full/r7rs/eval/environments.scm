;;; The top levels of eval, beyond that of the globals.
;;;
;;; An environment is a scope that holds a top level's own definitions. It, and so every scope inside
;;; it, binds a secret key to the pair of itself and the scope of its imports. Its variables are
;;; symbols that are in no table.
;;;
;;; What the globals' top level imports is bound in `top-scope`. There, a name that is bound to itself
;;; has been taken back by a definition.

(define environment-key (##rib 0 (symbol-name dot) (symbol-tag)))
(define has-environments #f)

(define (make-environment)
  (let ((scope (listed-scope '())))
    (set! has-environments #t)
    (add-binding! (cons environment-key (cons scope (listed-scope '()))) scope)
    scope))

;; Returns the pair of own definitions and imports, or #f at the globals' top level.
(define (environment-of scope)
  (let ((binding (and has-environments (look-up environment-key scope))))
    (and binding (cdr binding))))

(define (top-of scope)
  (let ((environment (environment-of scope)))
    (if environment (car environment) top-scope)))

(define (is-top? scope)
  (same? scope (top-of scope)))

(define (resolve identifier scope)
  (let ((binding (look-up identifier scope)))
    (cond ((and binding (not (same? (cdr binding) identifier))) (cdr binding))
          ((alias? identifier) (resolve (alias-original identifier) (alias-scope identifier)))
          ((environment-of scope) => (lambda (environment) (resolve-in environment identifier)))
          (else (resolve-global identifier)))))

;; A name that means nothing yet becomes a variable, which a later definition fills.
(define (resolve-in environment identifier)
  (let ((binding (or (look-up identifier (car environment)) (look-up identifier (cdr environment)))))
    (if binding
        (cdr binding)
        (bind-variable! identifier (unbound-marker identifier #f) (car environment)))))

(define (is-undefined? meaning)
  (and (symbol? meaning) (unbound? (symbol-value meaning)) (not (##field1 (symbol-value meaning)))))

;; Two names that nothing defines are the same if they are spelled so, whatever their top levels.
(define (same-meaning? a b)
  (or (same? a b) (and (is-undefined? a) (is-undefined? b) (same? (symbol-name a) (symbol-name b)))))

;; Whether an import has given `...` or `_` another name.
(define has-renamed-words #f)

(define-inline (is-renamed? identifier word scope)
  (and has-renamed-words (same? (resolve identifier scope) word)))

;;; Definitions and assignments

;; The global that was last declared. Its own calls of itself need no check.
(define being-defined #f)

(define (claim-global! identifier)
  (set! being-defined identifier)
  (if (look-up identifier top-scope) (add-binding! (cons identifier identifier) top-scope)))

;; A top level keeps the variable that earlier code refers to. One that takes the name of an import
;; starts with its value.
(define (declare-local! identifier marker scope)
  (let* ((environment (and (is-top? scope) (environment-of scope)))
         (own (and environment (look-up identifier scope)))
         (imported (and environment (look-up identifier (cdr environment)))))
    (cond ((and own (symbol? (cdr own))) (cdr own))
          ((and imported (symbol? (cdr imported)))
           (bind-variable! identifier (symbol-value (cdr imported)) scope))
          (else (bind-variable! identifier marker scope)))))

(define-inline (may-be-unbound? variable)
  (and (is-undefined? variable) (not (same? variable being-defined))))

;; Of the environments' own variables: those that code assigns, and the exported procedures that
;; nothing can.
(define assigned-variables '())
(define steady-variables '())

(define (assignable identifier scope)
  (let* ((variable (variable-of identifier scope))
         (binding (and has-environments (look-up (without-aliases identifier) (top-of scope)))))
    (if (and binding (same? (cdr binding) variable) (not (memq variable assigned-variables)))
        (set! assigned-variables (cons variable assigned-variables)))
    (if (is-imported? identifier variable scope)
        (fail-on 'set! (words "cannot assign an imported variable: ") (without-aliases identifier))
        variable)))

(define (is-imported? identifier variable scope)
  (if (alias? identifier)
      (is-imported? (alias-original identifier) variable (alias-scope identifier))
      (let* ((environment (environment-of scope))
             (binding (look-up identifier (if environment (cdr environment) top-scope))))
        (and binding
             (same? (cdr binding) variable)
             (not (same? variable identifier))
             (or environment (same? binding (look-up identifier scope)))))))

(define (wrong-parameter parameter form)
  (if (symbol? parameter)
      (fail-on #f (words "bound twice: ") (without-aliases parameter))
      (fail-on #f (words "expected the name of a variable, got ") (without-aliases parameter))))

;;; Imports

(define (note-renaming! name meaning)
  (if (and (memq meaning '(... _)) (not (same? name meaning))) (set! has-renamed-words #t)))

;; Gives a name at the globals' top level an imported meaning. The global takes a variable's value
;; too, for code that has been expanded already. If that never changes, the global is all it needs,
;; and so a later definition reaches every caller.
(define (add-global! name meaning)
  (note-renaming! name meaning)
  (if (not (pair? meaning))
      (set-symbol-value! name (if (symbol? meaning) (symbol-value meaning) meaning)))
  (if (or (macro? meaning)
          (and (symbol? meaning) (or (same? meaning (standard-meaning name)) (memq meaning steady-variables))))
      (claim-global! name)
      (if (not (same? (resolve name top-scope) meaning)) (add-binding! (cons name meaning) top-scope))))

;; `imports` is a scope.
(define (add-import! name meaning imports)
  (let ((earlier (look-up name imports)))
    (note-renaming! name meaning)
    (cond ((not earlier) (add-binding! (cons name meaning) imports))
          ((not (same-import? (cdr earlier) meaning)) (imported-twice name)))))

;; Each shipped library has its own variable for a procedure that several export.
(define (same-import? a b)
  (or (same? a b) (and (symbol? a) (symbol? b) (procedure? (symbol-value a)) (same? (symbol-value a) (symbol-value b)))))

(define (imported-twice name)
  (fail-on 'import (words "imported twice, with different meanings: ") name))
