;;; The macros that both builds are written with.

;; (code #\a) is 97.
(define-macro (code character)
  (char->integer character))

;; (codes-of "ab") is (97 98).
(define-macro (codes-of text)
  (list 'quote (map char->integer (string->list text))))

;; A constant that is printed as this text. It needs none of the code for strings.
(define-macro (words text)
  (list 'quote (string->symbol text)))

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
;; one into (unary ... argument).
(define-syntax define-folding
  (syntax-rules ()
    ((_ name binary (unary ...))
     (define-expander (name form expand)
       (if (and (list? form) (< 1 (length form) 32))
           (let nest ((result (if (null? (cddr form)) (list 'unary ... (cadr form)) (cadr form)))
                      (others (cddr form)))
             (if (null? others)
                 (expand result)
                 (nest (list 'binary result (car others)) (cdr others))))
           form)))))

;; Holds definitions that are quicker and longer than the earlier ones. -Oz does without them.
(define-syntax for-speed
  (syntax-rules ()
    ((_ definition ...) (cond-expand (optimize/smallest) (else definition ...)))))

;; Likewise, for definitions that need one of the host's optional primitives.
(define-syntax for-speed-with
  (syntax-rules ()
    ((_ helper definition ...)
     (cond-expand ((and (primitive helper) (not optimize/smallest)) definition ...)))))

;;; Syntax for programs (R7RS 4.2.1)

(##provide when unless)

(define-syntax when
  (syntax-rules ()
    ((_ test command more ...) (if test (begin command more ...)))))

(define-syntax unless
  (syntax-rules ()
    ((_ test command more ...) (if (not test) (begin command more ...)))))
