;;; Promises (R7RS 4.2.5). Until it has a value, the second field of one says whether its thunk gives
;;; another promise to take its place: #t if it is delay-force's, and 0 if it only points back.

(export delay-force make-promise)

(define (make-chained-promise thunk)
  (use-feature chained-promises lean-closures)
  (##rib thunk #t (promise-tag)))

(define-syntax delay-force
  (syntax-rules ()
    ((_ expression) (make-chained-promise (lambda () expression)))))

;; The thunk may itself have forced the promise, or made it point to another. No variable holds the
;; thunk, since a closure of eval's keeps the stack alive.
(define (force-chain promise)
  (if (##field0 promise)
      (let* ((kind (##field1 promise))
             (result (call-thunk (##field0 promise))))
        (if (and (##field0 promise) (same? (##field1 promise) kind)) (settle! promise result))
        (force-chain promise))
      (##field1 promise)))

(define (settle! promise result)
  (if (and (##field1 promise) (promise? result))
      (take-over! promise result)
      (begin (##field0-set! promise #f)
             (##field1-set! promise result))))

;; The later promise points back to the earlier, so that a long chain leaves only garbage.
(define (take-over! promise later)
  (##field0-set! promise (##field0 later))
  (##field1-set! promise (##field1 later))
  (if (##field0 later)
      (begin (##field0-set! later (lambda () promise))
             (##field1-set! later 0))))

(define-checked (force value)
  (if (promise? value) (if-feature chained-promises (force-chain value) (force value)) value))

(define-checked (make-promise value)
  (if (promise? value) value (##rib #f value (promise-tag))))
