;;; The front half of eval: it rewrites the derived forms (R4RS 4.2 and 5.2), one step at a time,
;;; into quote, if, set!, lambda, begin and calls.
;;;
;;; The rewritten code holds the procedures that it needs, not their names, so a program's
;;; variables cannot capture them.

;; The one variable that rewritten code binds. Programs cannot write it, and each use lies directly
;; inside its own binding.
(define hidden dot)

(define (make-lambda parameters body)
  (cons 'lambda (cons parameters body)))

(define (make-if test then otherwise)
  (list-of 'if test then otherwise))

(define (with-hidden value . body)
  (list-of (make-lambda (list-of hidden) body) value))

;; Returns a simpler form that means the same, or the form itself if it is not a derived one.
(define (expand-derived form)
  (let* ((keyword (car form))
         (operands (cdr form))
         ;; With no operands these two are junk, which only `and`, `or` and `cond` must allow for.
         (first (car operands))
         (others (cdr operands)))
    (cond ((same? keyword 'define)
           (if (pair? first)
               (list-of 'set! (car first) (make-lambda (cdr first) others))
               (cons 'set! operands)))
          ((same? keyword 'let)
           (if (if-optional (symbol? first) #f)
               (named-let first (car others) (cdr others))
               (cons (make-lambda (map-one car first) others) (map-one cadr first))))
          ((same? keyword 'letrec) (letrec-form first others))
          ((same? keyword 'and)
           (cond ((null? operands) #t)
                 ((null? others) first)
                 (else (make-if first (cons keyword others) #f))))
          ((same? keyword 'or)
           (cond ((null? operands) #f)
                 ((null? others) first)
                 (else (with-hidden first (make-if hidden hidden (cons keyword others))))))
          ((same? keyword 'cond)
           (if (null? operands)
               #f
               (cond-form (car first) (cdr first) (cons keyword others))))
          ((same? keyword 'case)
           (with-hidden first (cons 'cond (map-one case-clause others))))
          ((same? keyword 'quasiquote) (quasiquotation first 0))
          ((if-optional (same? keyword 'let*) #f)
           (if (null? first)
               (cons 'let operands)
               (list-of 'let (list-of (car first)) (cons keyword (cons (cdr first) others)))))
          ((if-optional (same? keyword 'do) #f)
           (named-let hidden first (list-of (do-body first (car others) (cdr others)))))
          ((if-optional (same? keyword 'delay) #f)
           (list-of make-promise (make-lambda '() operands)))
          (else form))))

(define (letrec-form bindings body)
  (cons (make-lambda (map-one car bindings)
                     (append-two (map-one (lambda (binding) (cons 'set! binding)) bindings)
                                 (list-of (list-of (make-lambda '() body)))))
        (map-one (lambda (binding) #f) bindings)))

(define (named-let name bindings body)
  (cons (letrec-form (list-of (list-of name (make-lambda (map-one car bindings) body)))
                     (list-of name))
        (map-one cadr bindings)))

(define (do-body bindings ending commands)
  (make-if (car ending)
           (cons 'begin (cdr ending))
           (list-of 'begin
                    (cons 'begin commands)
                    (cons hidden
                          (map-one (lambda (binding)
                                     (car (if (null? (cddr binding)) binding (cddr binding))))
                                   bindings)))))

(define (cond-form test body otherwise)
  (cond ((same? test 'else) (cons 'begin body))
        ((null? body) (list-of 'or test otherwise))
        ((if-optional (same? (car body) '=>) #f)
         (with-hidden test (make-if hidden (list-of (cadr body) hidden) otherwise)))
        (else (make-if test (cons 'begin body) otherwise))))

(define (case-clause clause)
  (if (same? (car clause) 'else)
      clause
      (cons (list-of memv hidden (list-of 'quote (car clause))) (cdr clause))))

;; `level` counts the quasiquotations that the template is in, beyond the outermost.
(define (quasiquotation template level)
  (cond ((vector? template)
         (list-of list->vector (quasiquotation (vector-items template) level)))
        ((not (pair? template)) (list-of 'quote template))
        ((and (same? (car template) 'unquote) (zero? level)) (cadr template))
        (else
         (let* ((head (car template))
                (tail (quasiquotation
                       (cdr template)
                       (cond ((same? head 'quasiquote) (+ level 1))
                             ((or (same? head 'unquote) (same? head 'unquote-splicing)) (- level 1))
                             (else level)))))
           (if (and (pair? head) (same? (car head) 'unquote-splicing) (zero? level))
               (list-of append-two (cadr head) tail)
               (list-of cons (quasiquotation head level) tail))))))

;; Adds the names that a form of a body defines to `names`.
(define (add-defined-names names form)
  (cond ((not (pair? form)) names)
        ((same? (car form) 'define) (cons (cadr (expand-derived form)) names))
        ((same? (car form) 'begin) (fold add-defined-names names (cdr form)))
        (else names)))

;; Returns the variables of a body's internal definitions, which then act as assignments.
(define-inline (defined-names body)
  (if-optional (fold add-defined-names '() body) '()))
