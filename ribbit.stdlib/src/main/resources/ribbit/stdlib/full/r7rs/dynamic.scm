;;; The dynamic environment: dynamic-wind, parameters, and the continuations that keep to them
;;; (R7RS 6.10 and 4.2.6).

(export dynamic-wind make-parameter parameterize)

;; The calls of dynamic-wind that are under way, innermost first. Each is
;; (depth handlers before . after).
(define winds '())

(define (depth-of list-of-winds)
  (if (null? list-of-winds) 0 (caar list-of-winds)))

(define (wind before thunk after)
  (use-feature winds)
  (before)
  (let ((outer winds))
    (set! winds (cons (cons (+ (depth-of outer) 1) (cons handlers (cons before after))) outer))
    (let ((result (thunk)))
      (set! winds outer)
      (after)
      result)))

;; Leaves and enters calls of dynamic-wind until `target` is under way. Each thunk runs with the
;; handlers of its own call.
(define (rewind! target)
  (cond ((same? winds target))
        ((< (depth-of winds) (depth-of target))
         (rewind! (cdr target))
         (set! handlers (cadr (car target)))
         ((caddr (car target)))
         (set! winds target))
        (else (let ((left (car winds)))
                (set! winds (cdr winds))
                (set! handlers (cadr left))
                ((cdddr left))
                (rewind! target)))))

;; Returns a procedure that makes a continuation go on with one value, in the present environment.
(define (restoring continuation)
  (let ((own-winds winds)
        (own-handlers handlers))
    (in-own-place
     (lambda (value)
       (if-feature winds (rewind! own-winds))
       (set! handlers own-handlers)
       (continuation value)))))

(define (call-with-escape receiver)
  (call-with-current-continuation (lambda (continuation) (receiver (in-own-task (restoring continuation))))))

;; callbacks.scm has another definition of this.
(define-syntax in-own-task (syntax-rules () ((_ continuation) continuation)))

;; A program that has nothing to restore keeps the machine's own continuations.
(define (capture receiver)
  (if-feature (or winds handlers multiple-values case-sensitive)
              (call-with-escape
               (lambda (escape) (receiver (lambda items (escape (list->values items))))))
              (call-with-current-continuation receiver)))

(define-checked (call-with-current-continuation (receiver a-procedure)) (capture receiver))
(define-checked (call/cc (receiver a-procedure)) (capture receiver))

(define-checked (dynamic-wind (before a-procedure) (thunk a-procedure) (after a-procedure))
  (wind before thunk after))

;;; Parameters. Each has a cell, (value converter . parameter), and says which when it is called.

(define latest-cell #f)

(define-checked (make-parameter value (converter a-procedure identity))
  (let* ((cell (cons (converter value) #f))
         (parameter (lambda ()
                      (if-feature parameters (set! latest-cell cell))
                      (car cell))))
    (set-cdr! cell (cons converter parameter))
    parameter))

;; With arguments in lists, only the procedure itself can tell.
(define-inline (may-be-thunk? procedure)
  (if-feature argument-lists #t (zero? (procedure-arity procedure))))

(define (cell-of parameter)
  (set! latest-cell #f)
  (if (and (procedure? parameter) (may-be-thunk? parameter)) (parameter))
  (if (and latest-cell (same? (cddr latest-cell) parameter))
      latest-cell
      (expected (words "a parameter") parameter 'parameterize)))

;; Makes a thunk that exchanges a value for the one in a place, which `store` sets.
(define-syntax exchanger
  (syntax-rules ()
    ((_ value place (store ...))
     (let ((other value))
       (lambda ()
         (let ((own place))
           (store ... other)
           (set! other own)))))))

(define (exchanger-for parameter value)
  (cond ((same? parameter current-output-port)
         (exchanger (any-output-port value 'parameterize) current-output (set! current-output)))
        ((same? parameter current-error-port)
         (exchanger (any-output-port value 'parameterize) current-error (set! current-error)))
        ((same? parameter current-input-port)
         (exchanger (any-input-port value 'parameterize) current-input (set! current-input)))
        (else (let ((cell (cell-of parameter)))
                (exchanger ((cadr cell) value) (car cell) (set-car! cell))))))

;; The order turns round each time, in case a parameter is named twice.
(define (call-with-parameters parameters new-values thunk)
  (use-feature parameters unknown-calls)
  (let* ((exchangers (map-two exchanger-for parameters new-values))
         (exchange (lambda ()
                     (for-each-one (lambda (each) (each)) exchangers)
                     (set! exchangers (reverse exchangers)))))
    (wind exchange thunk exchange)))

(define-syntax parameterize
  (syntax-rules ()
    ((_ ((parameter value) ...) form more ...)
     (call-with-parameters (list parameter ...) (list value ...) (lambda () form more ...)))))

;; The file of with-input-from-file or with-output-to-file is current only inside the call.
(define-syntax with-current
  (syntax-rules ()
    ((_ current thunk)
     (lambda (port)
       (let ((exchange (exchanger port current (set! current))))
         (if-feature (or winds handlers)
                     (wind exchange thunk exchange)
                     (begin (exchange) (let ((result (thunk))) (exchange) result))))))))
