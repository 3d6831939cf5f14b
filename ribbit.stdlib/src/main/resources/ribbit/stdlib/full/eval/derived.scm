;;; Rewrites the derived forms (R4RS 4.2 and 5.2) into quote, if, set!, lambda, begin and calls.
;;;
;;; The rewritten code holds the procedures that it needs and aliases of the keywords, so a
;;; program's variables cannot capture them.

;; The one variable that rewritten code binds. Programs cannot write it, and each use lies directly
;; inside its own binding.
(define hidden dot)

(define (built-in keyword)
  (make-alias keyword keyword-scope))

;; The scope of the form that is being rewritten.
(define derived-scope '())

(define (word? form word)
  (and (symbol? form) (same-meaning? (resolve form derived-scope) (resolve word empty-scope))))

(define (make-lambda parameters body)
  (cons (built-in 'lambda) (cons parameters body)))

(define (make-if . operands)
  (cons (built-in 'if) operands))

(define (make-begin forms)
  (cons (built-in 'begin) forms))

(define (with-hidden value . body)
  (list-of (make-lambda (list-of hidden) body) value))

(define (rewrite keyword form scope)
  (set! derived-scope scope)
  (expand-derived keyword (cdr form)))

;; Returns a simpler form that means the same. The later clauses of a form are rewritten at once,
;; since the expander would check them all again at each clause.
(define (expand-derived keyword operands)
  ;; With no operands these two are junk, which only `and`, `or` and `cond` must allow for.
  (let ((first (car operands))
        (others (cdr operands)))
    (case keyword
      ((let) (if (symbol? first)
                 (named-let first (car others) (cdr others))
                 (cons (make-lambda (map-one car first) others) (map-one cadr first))))
      ((let*) (if (null? first)
                  (cons (built-in 'let) operands)
                  (list-of (built-in 'let)
                           (list-of (car first))
                           (expand-derived keyword (cons (cdr first) others)))))
      ((letrec) (letrec-form first others))
      ((and) (cond ((null? operands) #t)
                   ((null? others) first)
                   (else (make-if first (expand-derived keyword others) #f))))
      ((or) (cond ((null? operands) #f)
                  ((null? others) first)
                  (else (with-hidden first (make-if hidden hidden (expand-derived keyword others))))))
      ((cond) (if (null? operands) unspecified (cond-form first others)))
      ((case) (with-hidden first (cons (built-in 'cond) (case-clauses others))))
      ((quasiquote) (quasiquotation first 0 #f))
      ((do) (named-let hidden first (list-of (do-body first (car others) (cdr others)))))
      ((delay) (list-of make-promise (make-lambda '() operands)))
      ((when) (make-if first (make-begin others) unspecified))
      (else (make-if first unspecified (make-begin others))))))

;; Returns the list of the name that a definition binds, and the form of its value.
(define (name-and-value operands)
  (if (pair? (car operands))
      (list-of (caar operands) (make-lambda (cdar operands) (cdr operands)))
      operands))

;; Internal definitions know when they are not yet initialised.
(define (letrec-form bindings body)
  (list-of (make-lambda '()
                        (append-two (map-one (lambda (binding) (cons (built-in 'define) binding)) bindings)
                                    (list-of (list-of (make-lambda '() body)))))))

(define (named-let name bindings body)
  (cons (letrec-form (list-of (list-of name (make-lambda (map-one car bindings) body)))
                     (list-of name))
        (map-one cadr bindings)))

(define (do-body bindings ending commands)
  (make-if (car ending)
           (make-begin (cdr ending))
           (list-of (built-in 'begin)
                    (make-begin commands)
                    (cons hidden
                          (map-one (lambda (binding)
                                     (car (if (null? (cddr binding)) binding (cddr binding))))
                                   bindings)))))

(define (cond-form clause others)
  (let ((test (car clause))
        (body (cdr clause)))
    (cond ((word? test 'else)
           (if (and (null? others) (pair? body)) (make-begin body) (bad-syntax 'cond clause)))
          ((null? body) (list-of (built-in 'or) test (expand-derived 'cond others)))
          ((not (word? (car body) '=>)) (make-if test (make-begin body) (expand-derived 'cond others)))
          ((fits? '(_ _) body)
           (with-hidden test (make-if hidden (list-of (cadr body) hidden) (expand-derived 'cond others))))
          (else (bad-syntax 'cond clause)))))

(define (case-clause clause)
  (cond ((word? (car clause) 'else) clause)
        ((list? (car clause))
         (cons (list-of memv hidden (list-of (built-in 'quote) (car clause))) (cdr clause)))
        (else (bad-syntax 'case clause))))

(define-inline (case-clauses clauses) (map-one case-clause clauses))

;; Returns what heads a pair that may be a mark, such as (unquote x).
(define (mark-of template)
  (and (has-two? template) (car template)))

;; `level` counts the quasiquotations that the template is in, beyond the outermost. The items of
;; a vector are `flat`: they have no dotted tail, so no mark starts among them.
(define (quasiquotation template level flat)
  (cond ((vector? template)
         (vector-form (quasiquotation (sequence->list template) level #t)))
        ((not (pair? template)) (list-of (built-in 'quote) template))
        (else
         (let* ((head (car template))
                (mark (or flat (mark-of template)))
                (level (cond ((word? mark 'quasiquote) (+ level 1))
                             ((or (word? mark 'unquote) (word? mark 'unquote-splicing)) (- level 1))
                             (else level))))
           (cond ((negative? level)
                  (if (word? mark 'unquote-splicing) (bad-syntax 'quasiquote template))
                  (cadr template))
                 ((and (pair? head) (word? (mark-of head) 'unquote-splicing) (zero? level))
                  (list-of splice (cadr head) (quasiquotation (cdr template) level flat)))
                 (else (pair-form (quasiquotation head level #f)
                                  (quasiquotation (cdr template) level flat))))))))

(define-inline (pair-form first rest) (list-of cons first rest))
(define-inline (vector-form items) (list-of items->vector items))
