;; A small interpreter, with `case` for its forms and `assoc` for its variables. Prints 610.
(define (interpret form bindings)
  (cond ((number? form) form)
        ((symbol? form) (cdr (assoc form bindings)))
        (else
         (case (car form)
           ((quote) (cadr form))
           ((if) (interpret (if (interpret (cadr form) bindings) (caddr form) (cadddr form)) bindings))
           ((lambda) (lambda (arguments)
                       (interpret (caddr form) (append (map cons (cadr form) arguments) bindings))))
           ((letrec) (let ((inner (cons (cons (caar (cadr form)) #f) bindings)))
                       (set-cdr! (car inner) (interpret (cadar (cadr form)) inner))
                       (interpret (caddr form) inner)))
           (else ((interpret (car form) bindings)
                  (map (lambda (operand) (interpret operand bindings)) (cdr form))))))))

(define (binary name operation)
  (cons name (lambda (arguments) (operation (car arguments) (cadr arguments)))))

(define (run)
  (interpret '(letrec ((fib (lambda (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))))) (fib 15))
             (list (binary '* *) (binary '= =) (binary '< <) (binary '+ +) (binary '- -))))
