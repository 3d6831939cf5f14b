;;; The front half of eval: it rewrites the derived forms (R4RS 4.2 and 5.2), one step at a time,
;;; into quote, if, set!, lambda, begin and calls.
;;;
;;; The rewritten code holds the procedures that it needs, not their names, so a program's
;;; variables cannot capture them.

;; The one variable that rewritten code binds. Programs cannot write it, and each use lies directly
;; inside its own binding.
(define hidden dot)

;; The tiny build reserves its keywords. The checked one minds what a name means where it stands.
(define-inline (built-in keyword)
  (if-checked (make-alias keyword keyword-scope) keyword))

(define (means-word? form word)
  (and (symbol? form) (same? (resolve form derived-scope) (resolve word empty-scope))))

(define-inline (word? form word)
  (if-checked (means-word? form word) (same? form word)))

(define (make-lambda parameters body)
  (cons (built-in 'lambda) (cons parameters body)))

(define (make-if . operands)
  (cons (built-in 'if) operands))

(define (make-begin forms)
  (cons (built-in 'begin) forms))

(define (with-hidden value . body)
  (list-of (make-lambda (list-of hidden) body) value))

;; Stands for the later clauses of a form. The checked build rewrites them at once, since it would
;; otherwise check them all again at each clause.
(define-inline (remainder-of keyword operands)
  (if-checked (expand-derived (cons keyword operands)) (cons keyword operands)))

;; Returns a simpler form that means the same, or the form itself if it is not a derived one.
(define (expand-derived form)
  (let* ((keyword (car form))
         (operands (cdr form))
         ;; With no operands these two are junk, which only `and`, `or` and `cond` must allow for.
         (first (car operands))
         (others (cdr operands)))
    (cond ((same? keyword 'define)
           (if (pair? first)
               (list-of (built-in 'set!) (car first) (make-lambda (cdr first) others))
               (cons (built-in 'set!) operands)))
          ((same? keyword 'let)
           (if (if-optional (symbol? first) #f)
               (named-let first (car others) (cdr others))
               (cons (make-lambda (map-one car first) others) (map-one cadr first))))
          ((same? keyword 'letrec) (letrec-form first others))
          ((same? keyword 'and)
           (cond ((null? operands) #t)
                 ((null? others) first)
                 (else (make-if first (remainder-of keyword others) #f))))
          ((same? keyword 'or)
           (cond ((null? operands) #f)
                 ((null? others) first)
                 (else (with-hidden first (make-if hidden hidden (remainder-of keyword others))))))
          ((same? keyword 'cond)
           (check (if (and (pair? operands)
                           (not (if (word? (car first) 'else)
                                    (and (null? others) (pair? (cdr first)))
                                    (or (null? (cdr first))
                                        (not (word? (cadr first) '=>))
                                        (fits? '(_ _ _) first)))))
                      (bad-syntax keyword first)))
           (if (null? operands)
               unspecified
               (cond-form (car first) (cdr first) (remainder-of keyword others))))
          ((same? keyword 'case)
           (with-hidden first (cons (built-in 'cond) (map-one case-clause others))))
          ((same? keyword 'quasiquote) (quasiquotation first 0 #f))
          ((if-optional (same? keyword 'let*) #f)
           (if (null? first)
               (cons (built-in 'let) operands)
               (list-of (built-in 'let) (list-of (car first)) (remainder-of keyword (cons (cdr first) others)))))
          ((if-optional (same? keyword 'do) #f)
           (named-let hidden first (list-of (do-body first (car others) (cdr others)))))
          ((if-optional (same? keyword 'delay) #f)
           (list-of make-promise (make-lambda '() operands)))
          ((if-checked (same? keyword 'when) #f)
           (make-if first (make-begin others) unspecified))
          ((if-checked (same? keyword 'unless) #f)
           (make-if first unspecified (make-begin others)))
          (else form))))

;; The checked build uses internal definitions, which know when they are not yet initialised.
(define (letrec-form bindings body)
  (cons (make-lambda (if-checked '() (map-one car bindings))
                     (append-two (map-one (lambda (binding)
                                            (cons (built-in (if-checked 'define 'set!)) binding))
                                          bindings)
                                 (list-of (list-of (make-lambda '() body)))))
        (if-checked '() (map-one (lambda (binding) #f) bindings))))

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

(define (cond-form test body otherwise)
  (cond ((word? test 'else) (make-begin body))
        ((null? body) (list-of (built-in 'or) test otherwise))
        ((if-optional (word? (car body) '=>) #f)
         (with-hidden test (make-if hidden (list-of (cadr body) hidden) otherwise)))
        (else (make-if test (make-begin body) otherwise))))

(define (case-clause clause)
  (check (if (not (or (word? (car clause) 'else) (list? (car clause))))
             (bad-syntax 'case clause)))
  (if (word? (car clause) 'else)
      clause
      (cons (list-of memv hidden (list-of (built-in 'quote) (car clause))) (cdr clause))))

;; Returns what heads a pair that may be a mark, such as (unquote x).
(define-inline (mark-of template)
  (if-checked (and (has-two? template) (car template)) (car template)))

;; `level` counts the quasiquotations that the template is in, beyond the outermost. The items of
;; a vector are `flat`: they have no dotted tail, so no mark starts among them.
(define (quasiquotation template level flat)
  (cond ((vector? template)
         (list-of items->vector (quasiquotation (vector-items template) level #t)))
        ((not (pair? template)) (list-of (built-in 'quote) template))
        (else
         (let* ((head (car template))
                (mark (or flat (mark-of template)))
                (level (cond ((word? mark 'quasiquote) (+ level 1))
                             ((or (word? mark 'unquote) (word? mark 'unquote-splicing)) (- level 1))
                             (else level))))
           (cond ((negative? level)
                  (check (if (word? mark 'unquote-splicing) (bad-syntax 'quasiquote template)))
                  (cadr template))
                 ((and (pair? head) (word? (mark-of head) 'unquote-splicing) (zero? level))
                  (list-of splice (cadr head) (quasiquotation (cdr template) level flat)))
                 (else (list-of cons
                                (quasiquotation head level #f)
                                (quasiquotation (cdr template) level flat))))))))

;; Adds the names that a form of a body defines to `names`.
(define (add-defined-names names form)
  (cond ((not (pair? form)) names)
        ((same? (car form) 'define) (cons (cadr (expand-derived form)) names))
        ((same? (car form) 'begin) (fold add-defined-names names (cdr form)))
        (else names)))

;; Returns the variables of a body's internal definitions, which then act as assignments.
(define-inline (defined-names body)
  (if-checked '() (if-optional (fold add-defined-names '() body) '())))
