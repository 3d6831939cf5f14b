;;; The derived forms that take a list of values apart (R7RS 4.2.2, 4.2.9 and 5.3.3).
;;;
;;; An exported macro serves eval too, so its templates may use only syntax-rules macros, the standard
;;; forms, and variables that never change.

(export letrec* let-values let*-values define-values case-lambda)

;; letrec initialises its variables in order.
(define-syntax letrec*
  (syntax-rules ()
    ((_ . operands) (letrec . operands))))

;; Says whether a list has as many items as some formals take.
(define-syntax takes?
  (syntax-rules ()
    ((_ () items) (null? items))
    ((_ (name . others) items) (and (pair? items) (takes? others (cdr items))))
    ((_ name items) #t)))

;; Adds to `bindings` one for each of the formals, and then uses (form ... bindings . rest).
(define-syntax with-bindings
  (syntax-rules ()
    ((_ () items bindings form . rest) (form bindings . rest))
    ((_ (name . others) items (binding ...) . rest)
     (with-bindings others (cdr items) (binding ... (name (car items))) . rest))
    ((_ name items (binding ...) form . rest) (form (binding ... (name items)) . rest))))

(define-syntax case-lambda
  (syntax-rules ()
    ((_ (formals form more ...) ...)
     (lambda arguments
       (cond ((takes? formals arguments) (with-bindings formals arguments () let form more ...))
             ...
             (else (no-clause arguments)))))))

(define (no-clause arguments)
  (fail-on 'case-lambda (words "no clause takes the arguments ") arguments))

(define-syntax values-for
  (syntax-rules ()
    ((_ formals value)
     (let ((items (values->list value)))
       (if (takes? formals items) items (wrong-values items))))))

(define-syntax let-values
  (syntax-rules ()
    ((_ ((formals value) ...) form more ...) (bind-each-values () ((formals value) ...) form more ...))))

(define-syntax bind-each-values
  (syntax-rules ()
    ((_ bindings () . body) (let bindings . body))
    ((_ bindings ((formals value) . others) . body)
     (let ((items (values-for formals value)))
       (with-bindings formals items bindings bind-each-values others . body)))))

(define-syntax let*-values
  (syntax-rules ()
    ((_ () form more ...) (let () form more ...))
    ((_ (first . others) form more ...) (let-values (first) (let*-values others form more ...)))))

(define-syntax define-values
  (syntax-rules ()
    ((_ formals value)
     (begin (define items (values-for formals value))
            (with-bindings formals items () define-each)))))

(define-syntax define-each
  (syntax-rules ()
    ((_ (binding ...)) (begin (define . binding) ...))))
