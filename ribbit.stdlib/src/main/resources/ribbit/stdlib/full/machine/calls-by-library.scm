;;; Where the RVM checks no call, the compiler has each unknown one start with `checked-callee`.

(define (checked-callee procedure count)
  (if-feature unknown-calls
              (begin (a-procedure (initialised procedure) 'call)
                     (check-arity procedure count)))
  procedure)

;; A primitive has an index in place of its code. With arguments in lists, the callee counts them.
(define (check-arity procedure count)
  (if (if-feature argument-lists #f (##rib? (##field0 procedure)))
      (let* ((arity (procedure-arity procedure))
             (required (quotient arity 2)))
        (if (if (same? arity (* required 2)) (not (same? count required)) (< count required))
            (wrong-count-for procedure count)))))

;; So does eval, unless it makes closures, whose calls the compiler has seen.
(cond-expand
 ((primitive ##apply)
  (define (expand-operator call scope)
    (list-of (list-of 'quote checked-callee) (expand (car call) scope) (count-items (cdr call))))))
