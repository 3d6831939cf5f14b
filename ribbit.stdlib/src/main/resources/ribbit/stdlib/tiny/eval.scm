;;; eval, load (R4RS 6.10.4) and the REPL, with what the back half of eval leaves to each build.

(export eval)
(##provide repl)

(define eval evaluate-core)

(define (load-forms port)
  (let ((form (read-item port)))
    (and (not (eof-object? form))
         (begin (evaluate-core form)
                (load-forms port)))))

(define (load name)
  (call-with-input-file name load-forms))

(define (repl)
  (write-name (words "> ") console-output)
  (let ((form (read-item console-input)))
    (if (eof-object? form)
        (end-line console-output)
        (begin (print (evaluate-core form) #t console-output)
               (end-line console-output)
               (repl)))))

;; Runs `derived` with a simpler form if the parts are those of a derived one, and else `call`.
(define-syntax let-derived
  (syntax-rules ()
    ((_ (simpler keyword operands first others) derived call)
     (let ((simpler (expand-derived keyword operands first others)))
       (if (same? simpler not-derived) call derived)))))

(define not-derived '())

(define-inline (value-of-assignment variable) variable)
(define-inline (check-count procedure parameters arguments) #f)

;;; An environment lists the slots of the stack from its top: a variable, or a number of nameless
;;; ones.

(define-inline (traced form) form)

(define empty-environment '())

(define-inline (with-slots count environment) (cons count environment))
(define-inline (with-variable variable environment) (cons variable environment))

;; Returns the slot of a local variable, counted from `slot`, or for a global the symbol itself.
(define (locate variable environment slot)
  (cond ((null? environment) variable)
        ((same? (car environment) variable) slot)
        (else (locate variable
                      (cdr environment)
                      (+ slot (if (##rib? (car environment)) 1 (car environment)))))))

;; Returns a variable for an operator's value. Its own form will do, since no program can use that.
(define-inline (holder-of operator) operator)
