;;; The back half of eval where calls are not the RVM's own: on a host that generates code, or that
;;; passes arguments in lists. It turns each core form into a closure.
;;;
;;; The closure takes the list of the local variables' values. That list is the stack which the
;;; environments of each build's eval.scm describe.

(define (compile form environment)
  (cond ((symbol? form) (compile-reference (locate form environment 0)))
        ((not (pair? form)) (lambda (locals) form))
        (else
         (case (car form)
           ((quote) (let ((datum (cadr form))) (lambda (locals) datum)))
           ((if) (let ((test (compile (cadr form) environment))
                       (then (compile (caddr form) environment))
                       (otherwise (compile-sequence (cdddr form) environment)))
                   (lambda (locals) (if (test locals) (then locals) (otherwise locals)))))
           ((set!) (compile-assignment (cadr form) (compile (caddr form) environment) environment))
           ((lambda) (compile-lambda (cadr form) (cddr form) environment))
           ((begin) (compile-sequence (cdr form) environment))
           (else (let-derived (simpler (car form) (cdr form) (cadr form) (cddr form))
                   (compile simpler environment)
                   (compile-call (car form) (cdr form) environment)))))))

(define (compile-reference place)
  (case place
    ((0) (lambda (locals) (car locals)))
    ((1) (lambda (locals) (cadr locals)))
    ((2) (lambda (locals) (caddr locals)))
    (else (if (symbol? place)
              (lambda (locals) (symbol-value place))
              (lambda (locals) (list-ref locals place))))))

;; A symbol holds its value where a pair holds its car.
(define (compile-assignment variable value environment)
  (let ((place (locate variable environment 0)))
    (lambda (locals)
      (let ((result (value locals)))
        (set-car! (if (symbol? place) place (list-tail locals place)) result)
        (value-of-assignment variable)))))

(define (compile-sequence forms environment)
  (cond ((null? forms) (lambda (locals) unspecified))
        ((null? (cdr forms)) (compile (car forms) environment))
        (else (let ((first (compile (car forms) environment))
                    (rest (compile-sequence (cdr forms) environment)))
                (lambda (locals) (first locals) (rest locals))))))

;; As in compiled code, an operator that is a variable is read after the arguments.
(define (compile-call operator operands environment)
  (if (symbol? operator)
      (let ((procedure (compile operator environment))
            (arguments (map-one (lambda (operand) (compile operand environment)) operands)))
        (case (count-items arguments)
          ((0) (lambda (locals) ((procedure locals))))
          ((1) (let ((a (car arguments)))
                 (lambda (locals) (let ((x (a locals))) ((procedure locals) x)))))
          ((2) (let ((a (car arguments)) (b (cadr arguments)))
                 (lambda (locals) (let* ((x (a locals)) (y (b locals))) ((procedure locals) x y)))))
          (else (lambda (locals)
                  (let ((values (map-one (lambda (argument) (argument locals)) arguments)))
                    (apply-list (procedure locals) values))))))
      (let* ((procedure (compile operator environment))
             (holder (##rib 0 0 (symbol-tag)))
             (call (compile-call holder operands (with-variable holder environment))))
        (lambda (locals) (call (cons (procedure locals) locals))))))

(define (bind-names parameters environment)
  (cond ((pair? parameters) (with-variable (car parameters) (bind-names (cdr parameters) environment)))
        ((null? parameters) environment)
        (else (with-variable parameters environment))))

(define (compile-body locals forms environment)
  (if (null? locals)
      (compile-sequence forms environment)
      (let ((inner (compile-body (cdr locals) forms (with-variable (car locals) environment))))
        (lambda (locals) (inner (cons #f locals))))))

(define (compile-lambda parameters forms environment)
  (let ((body (compile-body (defined-names forms) forms (bind-names parameters environment))))
    (case (and (list? parameters) (count-items parameters))
      ((0) (lambda (locals) (lambda () (body locals))))
      ((1) (lambda (locals) (lambda (a) (body (cons a locals)))))
      ((2) (lambda (locals) (lambda (a b) (body (cons a (cons b locals))))))
      ((3) (lambda (locals) (lambda (a b c) (body (cons a (cons b (cons c locals)))))))
      (else (lambda (locals)
              (define (self . arguments)
                (check-count self parameters arguments)
                (body (bind-values parameters arguments locals)))
              self)))))

(define (bind-values parameters arguments locals)
  (cond ((pair? parameters)
         (cons (car arguments) (bind-values (cdr parameters) (cdr arguments) locals)))
        ((null? parameters) locals)
        (else (cons arguments locals))))

(define (evaluate-core form)
  (use-feature eval symbol-names)
  ((compile form empty-environment) '()))
