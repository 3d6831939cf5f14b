;;; Picks how calls, continuations and the back half of eval work.

(cond-expand (engine/direct (##include "control-direct.scm"))
             (else (##include "control-rvm.scm")))

;; On a host without ##apply, the compiler hands the list itself to the procedure, which may keep it.
(cond-expand
 ((primitive ##apply) (define-as-primitive (apply-list procedure arguments) ##apply))
 (else (define (apply-list procedure arguments) (##apply procedure (copy-list arguments)))))

(cond-expand ((and (primitive ##apply) (not engine/direct)) (##include "eval-rvm.scm"))
             (else (##include "eval-closures.scm")))

(##include "system.scm")
