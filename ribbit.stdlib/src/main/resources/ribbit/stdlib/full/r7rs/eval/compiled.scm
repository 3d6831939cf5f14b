;;; What the compiler calls, before the program starts, to give eval the macros and libraries that it
;;; has seen. The library's own macros come this way too.

;; The standard names, as they are before a program can redefine any.
(define standard-scope (listed-scope keywords))

;; The folders of -I, each with a slash at its end.
(define library-folders '())

(define (make-variable name value)
  (##rib value (symbol-name name) (symbol-tag)))

;; Runs when only the standard globals have values.
(define (keep-standard! folders)
  (set! library-folders folders)
  (for-each-one (lambda (name)
                  (if (not (unbound? (symbol-value name)))
                      (add-standard! name (make-variable name (symbol-value name)))))
                named-symbols)
  (add-expander-forms!))

(define (add-standard! name meaning)
  (add-binding! (cons name meaning) standard-scope))

(define (add-standard-macro! name macro)
  (add-standard! name macro)
  (set-symbol-value! name macro))

;; A word such as `else` means the global of that name.
(define (standard-meaning name)
  (let ((binding (look-up name standard-scope)))
    (if binding (cdr binding) name)))

;; Returns a scope for compiled macros, to which `bind!` adds what else their templates name.
(define (compiled-scope)
  (open-scope standard-scope))

(define (transformer->macro procedure)
  (procedure-macro (a-procedure procedure 'define-macro)))
