;;; How this build defines a procedure. What the library calls is never checked. A check belongs to
;;; the public version of a procedure, which programs and eval see in place of the library's own.

(define-syntax export-optional
  (syntax-rules ()
    ((_ name ...) (export name ...))))

(define-syntax export-for-scripts
  (syntax-rules ()
    ((_ name ...) (export name ...))))

;; Defines public versions.
(define-syntax public
  (syntax-rules ()
    ((_ definition ...) (##public definition ...))))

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
    ((_ (name ...) . parameters) (begin (define-checked (name . parameters)) ...))))

;; Makes a call of each name with two arguments into checks of their type, and the library's call.
(define-syntax define-binary-shortcuts
  (syntax-rules ()
    ((_ type name ...)
     (public (define-shortcuts name ((a b) (name (type a 'name) (type b 'name)))) ...))))

;; Defines a procedure that a host may speed up with a primitive. The primitive must give `quick`
;; where `test` holds, may answer other calls too, and otherwise hands the call to `general`.
(define-syntax define-accelerated
  (syntax-rules ()
    ((_ (name parameter ...) accelerator (test quick) general)
     (cond-expand
      ((primitive accelerator)
       (define-as-primitive (name parameter ...) accelerator)
       (##fallback accelerator (lambda (parameter ...) general)))
      (else (define (name parameter ...) (if test quick general)))))))

;; Runs a command whose value R4RS leaves open.
(define-syntax with-no-value
  (syntax-rules ()
    ((_ command) (begin command unspecified))))
