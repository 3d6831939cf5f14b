;;; The macros that the library is written with.
;;;
;;; The library has a scope of its own. `export` offers names to programs and to eval, and
;;; `##provide` to programs alone. A definition that nothing reaches is left out, so none may have
;;; an effect.

;; Exports what R4RS does not call essential.
(define-syntax export-optional
  (syntax-rules ()
    ((_ name ...)
     (cond-expand (essential-only (##provide name ...))
                  (else (export name ...))))))

;; Keeps forms, or a value, only where eval takes more than the essential syntax.
(define-syntax if-optional
  (syntax-rules ()
    ((_ optional essential)
     (cond-expand (essential-only essential) (else optional)))))

;; (code #\a) is 97.
(define-macro (code character)
  (char->integer character))

;; Replaces each call of `name` that has as many arguments as a clause has parameters.
(define-syntax define-shortcuts
  (syntax-rules ()
    ((_ name ((parameter ...) body) ...)
     (define-expander (name form expand)
       (cond ((and (list? form) (= (length (cdr form)) (length '(parameter ...))))
              (expand (cons '(lambda (parameter ...) body) (cdr form))))
             ...
             (else form))))))

;; Defines a procedure whose body takes the place of its calls.
(define-syntax define-inline
  (syntax-rules ()
    ((_ (name parameter ...) body)
     (begin (define (name parameter ...) body)
            (define-shortcuts name ((parameter ...) body))))))

;; Defines another name for a primitive, whose calls are then calls of the primitive.
(define-syntax define-as-primitive
  (syntax-rules ()
    ((_ (name parameter ...) primitive)
     (begin (define name primitive)
            (define-expander (name form expand)
              (if (and (list? form) (= (length (cdr form)) (length '(parameter ...))))
                  (cons 'primitive (map expand (cdr form)))
                  form))))))

;; Turns a call of `name` with two or more arguments into nested calls of `binary`, and a call with
;; one into (binary unit argument).
(define-syntax define-folding
  (syntax-rules ()
    ((_ name binary unit)
     (define-expander (name form expand)
       (if (and (list? form) (< 1 (length form) 32))
           (let nest ((result (if (null? (cddr form)) unit (cadr form)))
                      (others (if (null? (cddr form)) (cdr form) (cddr form))))
             (if (null? others)
                 (expand result)
                 (nest (list 'binary result (car others)) (cdr others))))
           form)))))
