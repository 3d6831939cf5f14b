;;; The front half of eval: it rewrites the derived forms (R4RS 4.2 and 5.2), one step at a time,
;;; into quote, if, set!, lambda, begin and calls. Keywords are reserved words.
;;;
;;; The rewritten code holds the procedures that it needs, not their names, so a program's
;;; variables cannot capture them.

;; The one variable that rewritten code binds. Programs cannot write it, and each use lies directly
;; inside its own binding.
(define hidden dot)

(define (make-lambda parameters body)
  (cons 'lambda (cons parameters body)))

(define (make-if . operands)
  (cons 'if operands))

(define (make-begin forms)
  (cons 'begin forms))

(define (with-hidden value form)
  (list-of (list-of 'lambda (list-of hidden) form) value))

;; Returns a simpler form that means the same, or (), which is no form, if the keyword is none.
;; With no operands, `first` and `others` are junk.
(define (expand-derived keyword operands first others)
  (cond ((and (same? keyword 'let) (symbol? first)) (named-let first (car others) (cdr others)))
        ((same? keyword 'let*)
         (if (null? first)
             (in-new-scope others)
             (list-of 'let (list-of (car first)) (cons keyword (cons (cdr first) others)))))
        ((same? keyword 'do)
         (named-let hidden first (list-of (do-body first (car others) (cdr others)))))
        ((same? keyword 'delay) (cons make-promise (in-new-scope operands)))
        (else (expand-essential keyword operands first others))))

(define (expand-essential keyword operands first others)
  (cond ((same? keyword 'define)
         (if (pair? first)
             (list-of 'set! (car first) (make-lambda (cdr first) others))
             (cons 'set! operands)))
        ((same? keyword 'let) (cons (make-lambda (map-one car first) others) (map-one cadr first)))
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
         (if (null? operands) unspecified (cond-form (car first) (cdr first) (cons keyword others))))
        ((same? keyword 'case) (with-hidden first (cons 'cond (map-one case-clause others))))
        ((same? keyword 'quasiquote) (quasiquotation first 0 #f))
        (else not-derived)))

(define (letrec-form bindings body)
  (in-new-scope (append-two (map-one (lambda (binding) (cons 'define binding)) bindings)
                            (list-of (in-new-scope body)))))

(define (in-new-scope body)
  (list-of (make-lambda '() body)))

(define (named-let name bindings body)
  (cons (in-new-scope (list-of (list-of 'define name (make-lambda (map-one car bindings) body)) name))
        (map-one cadr bindings)))

(define (do-body bindings ending commands)
  (make-if (car ending)
           (make-begin (cdr ending))
           (list-of 'begin
                    (make-begin commands)
                    (cons hidden
                          (map-one (lambda (binding)
                                     (if (null? (cddr binding)) (car binding) (caddr binding)))
                                   bindings)))))

(define (cond-form test body otherwise)
  (cond ((same? test 'else) (make-begin body))
        ((null? body) (list-of 'or test otherwise))
        ((has-arrow? body) (with-hidden test (make-if hidden (list-of (cadr body) hidden) otherwise)))
        (else (make-if test (make-begin body) otherwise))))

(define-inline (has-arrow? body) (same? (car body) '=>))

(define (case-clause clause)
  (if (same? (car clause) 'else)
      clause
      (cons (list-of memv hidden (list-of 'quote (car clause))) (cdr clause))))

;; `level` counts the quasiquotations that the template is in, beyond the outermost. The items of
;; a vector are `flat`: they have no dotted tail, so no mark such as `unquote` starts among them.
(define (quasiquotation template level flat)
  (cond ((vector? template)
         (list-of items->vector (quasiquotation (vector-items template) level #t)))
        ((not (pair? template)) (list-of 'quote template))
        (else
         (let* ((head (car template))
                (mark (or flat head))
                (level (cond ((same? mark 'quasiquote) (+ level 1))
                             ((or (same? mark 'unquote) (same? mark 'unquote-splicing)) (- level 1))
                             (else level))))
           (if (negative? level)
               (cadr template)
               (list-of (if (and (pair? head) (same? (car head) 'unquote-splicing) (zero? level)) splice cons)
                        (quasiquotation head level #f)
                        (quasiquotation (cdr template) level flat)))))))

;; Adds the names that a form of a body defines to `names`.
(define (add-defined-names names form)
  (cond ((not (pair? form)) names)
        ((same? (car form) 'define) (cons (if (pair? (cadr form)) (car (cadr form)) (cadr form)) names))
        ((same? (car form) 'begin) (fold names (cdr form) add-defined-names))
        (else names)))

;; Returns the variables of a body's internal definitions, which then act as assignments.
(define-inline (defined-names body)
  (fold '() body add-defined-names))
