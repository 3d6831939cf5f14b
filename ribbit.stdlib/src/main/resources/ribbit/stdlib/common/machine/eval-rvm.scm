;;; The back half of eval: it compiles the core forms to RVM instructions, which are ribs.
;;;
;;; Code is made backwards, from the instruction that follows it. Each build's eval.scm has the
;;; environments, which say what each slot of the stack holds.

(define call-op 0)
(define set-op 1)
(define get-op 2)
(define const-op 3)
(define if-op 4)

(define-inline (instruction op operand next) (##rib op operand next))

;; A jump is a call with no next instruction.
(define no-instruction 0)

(define-inline (primitive-call cell count next)
  (if-feature prim-no-arity
              (instruction call-op cell next)
              (instruction const-op count (instruction call-op cell next))))

;; The code that returns the top of the stack. What it follows is in tail position.
(define leave (primitive-call (##cell ##id) 1 no-instruction))

(define (compile form environment next)
  (cond ((symbol? form) (instruction get-op (locate form environment 0) next))
        ((not (pair? form)) (instruction const-op form next))
        (else
         (let* ((head (car form))
                (operands (cdr form))
                (first (car operands))
                (others (cdr operands)))
           (cond ((same? head 'quote) (instruction const-op first next))
                 ((same? head 'if)
                  (compile first
                           environment
                           (instruction if-op
                                        (compile (car others) environment next)
                                        (compile-sequence (cdr others) environment next))))
                 ((same? head 'set!)
                  (compile (car others)
                           environment
                           (instruction set-op
                                        (locate first environment 1)
                                        (instruction const-op (value-of-assignment first) next))))
                 ((same? head 'lambda)
                  (instruction const-op
                               (make-procedure first others environment)
                               (primitive-call (##cell ##close) 1 next)))
                 ((same? head 'begin) (compile-sequence operands environment next))
                 (else
                  (let-derived (simpler head operands first others)
                    (compile simpler environment next)
                    (if (symbol? head)
                        (compile-call head operands 0 environment next)
                        (compile-computed-call head operands environment next)))))))))

;; Setting slot 0 to itself pops it.
(define (compile-sequence forms environment next)
  (if (null? forms)
      (instruction const-op unspecified next)
      (compile (car forms)
               environment
               (if (null? (cdr forms))
                   next
                   (instruction set-op 0 (compile-sequence (cdr forms) environment next))))))

;; `count` operands are on the stack already, above the environment.
(define (compile-call operator operands count environment next)
  (if (null? operands)
      (instruction const-op
                   count
                   (instruction call-op
                                (locate operator environment (+ count 1))
                                (if (same? next leave) no-instruction next)))
      (compile (car operands)
               (with-slots count environment)
               (compile-call operator (cdr operands) (+ count 1) environment next))))

(define (compile-computed-call operator operands environment next)
  (let ((holder (holder-of operator)))
    (compile operator
             environment
             (compile-call holder
                           operands
                           0
                           (with-variable holder environment)
                           (if (same? next leave) next (primitive-call (##cell ##arg2) 2 next))))))

;; Returns the first field of a code rib: twice the required parameters, plus 1 for a rest.
(define (parameters->arity parameters)
  (cond ((null? parameters) 0)
        ((pair? parameters) (+ (parameters->arity (cdr parameters)) 2))
        (else 1)))

;; A frame has the parameters, the continuation and the procedure, above the captured stack.
(define (frame-environment parameters environment)
  (cond ((null? parameters) (with-slots 2 environment))
        ((pair? parameters)
         (with-variable (car parameters) (frame-environment (cdr parameters) environment)))
        (else (with-variable parameters (frame-environment '() environment)))))

(define-inline (code->procedure arity entry)
  (##rib (##rib arity 0 entry) 0 (procedure-tag)))

(define (make-procedure parameters body environment)
  (code->procedure (parameters->arity parameters)
                   (compile-body (defined-names body) body (frame-environment parameters environment))))

(define (compile-body locals body environment)
  (if (null? locals)
      (compile-sequence body environment leave)
      (instruction const-op #f (compile-body (cdr locals) body (with-variable (car locals) environment)))))

(define (evaluate-core form)
  (use-feature eval symbol-names rest-param)
  ((code->procedure 0 (compile (traced form) empty-environment leave))))
