;;; The back half of eval: it compiles the core forms to RVM instructions, which are ribs.
;;;
;;; Code is made backwards, from the instruction that follows it. An environment lists what each
;;; slot of the stack holds: a variable, or anything else for a slot that has no name.

(cond-expand
 ((not engine/direct)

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

  ;; Returns the slot of a variable, counting from `slot`, or for a global the symbol itself.
  (define (locate variable environment slot)
    (cond ((null? environment) variable)
          ((same? (car environment) variable) slot)
          (else (locate variable (cdr environment) (+ slot 1)))))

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
                                          (instruction const-op (if-checked unspecified first) next))))
                   ((same? head 'lambda)
                    (instruction const-op
                                 (make-procedure first others environment)
                                 (primitive-call (##cell ##close) 1 next)))
                   ((same? head 'begin) (compile-sequence operands environment next))
                   (else
                    (let ((simpler (if-checked form (expand-derived form))))
                      (cond ((not (same? simpler form)) (compile simpler environment next))
                            ((symbol? head) (compile-call head operands 0 environment next))
                            (else (compile-computed-call head operands environment next))))))))))

  ;; Setting slot 0 to itself pops it.
  (define (compile-sequence forms environment next)
    (if (null? forms)
        (instruction const-op unspecified next)
        (compile (car forms)
                 environment
                 (if (null? (cdr forms))
                     next
                     (instruction set-op 0 (compile-sequence (cdr forms) environment next))))))

  (define (compile-call operator operands count environment next)
    (if (null? operands)
        (instruction const-op
                     count
                     (instruction call-op
                                  (locate operator environment 1)
                                  (if (same? next leave) no-instruction next)))
        (compile (car operands)
                 environment
                 (compile-call operator (cdr operands) (+ count 1) (cons #f environment) next))))

  ;; The operator's value goes in a slot that the operator's own form names.
  (define (compile-computed-call operator operands environment next)
    (compile operator
             environment
             (compile-call operator
                           operands
                           0
                           (cons operator environment)
                           (if (same? next leave) next (primitive-call (##cell ##arg2) 2 next)))))

  ;; Returns the first field of a code rib: twice the required parameters, plus 1 for a rest.
  (define (parameters->arity parameters)
    (cond ((pair? parameters) (+ (parameters->arity (cdr parameters)) 2))
          ((null? parameters) 0)
          (else 1)))

  ;; A frame has the parameters, the continuation and the procedure, above the captured stack.
  (define (frame-environment parameters environment)
    (cond ((pair? parameters)
           (cons (car parameters) (frame-environment (cdr parameters) environment)))
          ((null? parameters) (cons #f (cons #f environment)))
          (else (cons parameters (frame-environment '() environment)))))

  (define (compile-body locals body environment)
    (if (if-checked #f (if-optional (pair? locals) #f))
        (instruction const-op #f (compile-body (cdr locals) body (cons (car locals) environment)))
        (compile-sequence body environment leave)))

  (define-inline (code->procedure arity entry)
    (##rib (##rib arity 0 entry) 0 procedure-tag))

  (define (make-procedure parameters body environment)
    (code->procedure (parameters->arity parameters)
                     (compile-body (defined-names body)
                                   body
                                   (frame-environment parameters environment))))

  (define (evaluate-core form)
    (use-feature eval symbol-names rest-param)
    ((code->procedure 0 (compile form '() leave))))))
