;; Brings terms to a normal form by rules, with association lists, equal? and assigned variables. Prints 1698.
(define rules
  '(((+ zero ?y) ?y)
    ((+ (next ?x) ?y) (next (+ ?x ?y)))
    ((* zero ?y) zero)
    ((* (next ?x) ?y) (+ ?y (* ?x ?y)))
    ((same ?x ?x) true)
    ((factorial zero) (next zero))
    ((factorial (next ?x)) (* (next ?x) (factorial ?x)))))

(define (variable? term) (and (symbol? term) (memq term '(?x ?y))))

(define (match pattern term)
  (let ((bindings '()))
    (define (matches? pattern term)
      (cond ((variable? pattern)
             (let ((known (assq pattern bindings)))
               (if known (equal? (cdr known) term) (begin (set! bindings (cons (cons pattern term) bindings)) #t))))
            ((pair? pattern) (and (pair? term) (matches? (car pattern) (car term)) (matches? (cdr pattern) (cdr term))))
            (else (eq? pattern term))))
    (and (matches? pattern term) bindings)))

(define (instantiate template bindings)
  (cond ((variable? template) (cdr (assq template bindings)))
        ((pair? template) (reduce-top (cons (car template) (map (lambda (part) (instantiate part bindings)) (cdr template)))))
        (else template)))

(define steps 0)

(define (reduce-top term)
  (let try ((rest rules))
    (cond ((null? rest) term)
          ((match (caar rest) term)
           => (lambda (bindings) (set! steps (+ steps 1)) (instantiate (cadar rest) bindings)))
          (else (try (cdr rest))))))

(define (numeral n) (if (= n 0) 'zero `(next ,(numeral (- n 1)))))

(define (run)
  (set! steps 0)
  (and (eq? 'true (instantiate `(same (factorial ,(numeral 6)) (* ,(numeral 24) ,(numeral 30))) '())) steps))
