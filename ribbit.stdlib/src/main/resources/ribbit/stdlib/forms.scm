;;; The macros that the library is written with.
;;;
;;; The library has a scope of its own. `export` offers names to programs and to eval, and
;;; `##provide` to programs alone. A definition that nothing reaches is left out, so none may have
;;; an effect.

;; Exports what R4RS does not call essential.
(define-syntax export-optional
  (syntax-rules ()
    ((_ name ...)
     (cond-expand ((and essential-only (not checked)) (##provide name ...))
                  (else (export name ...))))))

;; Keeps forms, or a value, only where eval takes more than the essential syntax.
(define-syntax if-optional
  (syntax-rules ()
    ((_ optional essential)
     (cond-expand ((and essential-only (not checked)) essential) (else optional)))))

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

;;; The two builds. What the library calls is never checked. A check belongs to the public version
;;; of a procedure, which programs and eval see in place of the library's own.

(define-syntax if-checked
  (syntax-rules ()
    ((_ checked-form tiny-form) (cond-expand (checked checked-form) (else tiny-form)))))

;; Forms that only the checked build has.
(define-syntax check
  (syntax-rules ()
    ((_ form ...) (cond-expand (checked form ...)))))

;; Defines public versions, in the checked build.
(define-syntax public
  (syntax-rules ()
    ((_ definition ...) (check (##public definition ...)))))

;; Defines a public version that checks its arguments and then runs the body, or if there is none
;; the library's own version. A parameter is NAME, (NAME TYPE), the optional (NAME TYPE DEFAULT),
;; or (NAME TYPE ...) for all the remaining arguments. A type is called as (TYPE value 'procedure).
(define-syntax define-checked
  (syntax-rules ()
    ((_ (name . parameters) . body)
     (public (define name (checked-lambda name parameters body))))))

(define-macro (checked-lambda name parameters body)
  (define (rest? parameter)
    (and (pair? parameter) (pair? (cddr parameter)) (eq? (caddr parameter) '...)))
  (define (formals remaining optional-form)
    (cond ((null? remaining) '())
          ((rest? (car remaining)) (caar remaining))
          (else (cons (let ((parameter (car remaining)))
                        (cond ((symbol? parameter) parameter)
                              ((null? (cddr parameter)) (car parameter))
                              (else (optional-form parameter))))
                      (formals (cdr remaining) optional-form)))))
  (define (checks parameter)
    (cond ((or (symbol? parameter) (eq? (cadr parameter) 'anything)) '())
          ((rest? parameter) `((each-of ,(cadr parameter) ,(car parameter) ',name)))
          (else `((,(cadr parameter) ,(car parameter) ',name)))))
  (define (as-list names)
    (if (pair? names) `(cons ,(car names) ,(as-list (cdr names))) names))
  (let ((names (formals parameters car)))
    `(lambda ,(formals parameters (lambda (parameter) (list (car parameter) (caddr parameter))))
       ,@(apply append (map checks parameters))
       ,@(cond ((pair? body) body)
               ((list? names) `((,name ,@names)))
               (else `((apply-list ,name ,(as-list names))))))))

;; Gives several procedures the same checks.
(define-syntax define-each-checked
  (syntax-rules ()
    ((_ (name ...) . parameters) (check (define-checked (name . parameters)) ...))))

;; Defines a procedure that a host may speed up with a primitive. The primitive must give `quick`
;; where `test` holds, may answer other calls too, and otherwise hands the call to `general`.
(define-syntax define-accelerated
  (syntax-rules ()
    ((_ (name parameter ...) accelerator (test quick) general)
     (check
      (cond-expand
       ((primitive accelerator)
        (define-as-primitive (name parameter ...) accelerator)
        (##fallback accelerator (lambda (parameter ...) general)))
       (else (define (name parameter ...) (if test quick general))))))))

;; Chooses by whether the host's integers have no limit. Its accelerators then defer only errors.
(define-syntax if-host-has-big-integers
  (syntax-rules ()
    ((_ with without) (cond-expand ((primitive ##integer->codes) with) (else without)))))

;; Chooses the quicker code, except under -Oz.
(define-syntax if-quick
  (syntax-rules ()
    ((_ quick smallest) (if-feature optimize/smallest smallest quick))))

;; Chooses by whether the host has a primitive that is quicker than Scheme. -Oz does without it.
(define-syntax if-host-has
  (syntax-rules ()
    ((_ helper with without)
     (cond-expand ((primitive helper) (if-quick with without)) (else without)))))

;; The tiny build keeps a vector in an array, except under -Oz or where the program may look inside.
(define-syntax if-tiny-arrays
  (syntax-rules ()
    ((_ with without)
     (cond-expand ((and (primitive ##make-array) (not checked) (not optimize/smallest))
                   (if-feature foreign without with))
                  (else without)))))

;; Chooses by whether the host does the arithmetic of the library's big integers.
(define-syntax if-host-has-digits
  (syntax-rules ()
    ((_ with without) (if-host-has ##big-add (begin (use-feature big-integers) with) without))))

;; A constant that is printed as this text. It needs none of the code for strings.
(define-macro (words text)
  (list 'quote (string->symbol text)))

;; In the checked build, code for a type is live only if the program can make such a value.
(define-syntax if-possible
  (syntax-rules ()
    ((_ feature test) (if-checked (if-feature (or feature foreign) test #f) test))))

;; Runs a command whose value R4RS leaves open.
(define-syntax with-no-value
  (syntax-rules ()
    ((_ command) (if-checked (begin command unspecified) command))))

;;; Syntax for programs (R7RS 4.2.1)

(##provide when unless)

(define-syntax when
  (syntax-rules ()
    ((_ test command more ...) (if test (begin command more ...)))))

(define-syntax unless
  (syntax-rules ()
    ((_ test command more ...) (if (not test) (begin command more ...)))))
