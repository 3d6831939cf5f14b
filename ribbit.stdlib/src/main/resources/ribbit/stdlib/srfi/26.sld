;;; SRFI 26: cut and cute, which fix some arguments of a procedure.

(define-library (srfi 26)
  (import (scheme base))
  (export cut cute)
  (begin
    (define-syntax cut
      (syntax-rules ()
        ((_ operator operand ...) (fill-slots each-call () () () operator operand ...))))

    (define-syntax cute
      (syntax-rules ()
        ((_ operator operand ...) (fill-slots once () () () operator operand ...))))

    ;; (fill-slots WHEN BINDINGS PARAMETERS CALL PART ...) moves the parts into the call, one at a time.
    (define-syntax fill-slots
      (syntax-rules (<> <...> once)
        ;; The `begin` keeps a macro from being the operator.
        ((_ time bindings parameters (operator operand ...))
         (let bindings (lambda parameters ((begin operator) operand ...))))
        ((_ time bindings (parameter ...) (operator operand ...) <...>)
         (let bindings (lambda (parameter ... . others) (apply operator operand ... others))))
        ((_ time bindings parameters call <...> part ...)
         (syntax-error "<...> may only be the last operand of cut or cute"))
        ((_ time bindings (parameter ...) (done ...) <> part ...)
         (fill-slots time bindings (parameter ... slot) (done ... slot) part ...))
        ((_ once (binding ...) parameters (done ...) expression part ...)
         (fill-slots once (binding ... (value expression)) parameters (done ... value) part ...))
        ((_ time bindings parameters (done ...) expression part ...)
         (fill-slots time bindings parameters (done ... expression) part ...))))))
