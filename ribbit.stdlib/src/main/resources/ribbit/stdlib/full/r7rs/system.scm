;;; The process and the clock (R7RS 6.14).

(export emergency-exit features jiffies-per-second gensym)
(export-if-host-has ##environment export get-environment-variables)
(export-if-host-has ##clock export current-second current-jiffy)

(define-checked (exit (status anything #t))
  (let ((number (exit-status status 'exit)))
    (if-feature winds (rewind! '()))
    (##exit number)))

(define-checked (emergency-exit (status anything #t))
  (##exit (exit-status status 'emergency-exit)))

(define (get-environment-variables)
  (map-one (lambda (entry)
             (let ((sign (memq (code #\=) entry)))
               (cons (bytes->string (up-to sign entry)) (bytes->string (if sign (cdr sign) '())))))
           (##environment)))

(define-syntax those-on
  (syntax-rules ()
    ((_ (found ...)) '(found ...))
    ((_ (found ...) name more ...)
     (cond-expand (name (those-on (found ... name) more ...))
                  (else (those-on (found ...) more ...))))))

(define (features)
  (append-two (those-on () r7rs ribbit exact-closed exact-complex complex ieee-float ratios full-unicode)
              (copy-list (##flag-features))))

(define (jiffies-per-second) 1000000)

(define (microseconds clock)
  (fold 0 (##clock clock) (lambda (total part) (add (multiply total 1000000) part))))

(define (current-second)
  (if-feature ieee-float
              (fraction->float (microseconds 0) 1000000)
              (divide (microseconds 0) 1000000)))

;; Jiffies count from the first that is asked for, so that they stay small integers.
(define first-jiffy #f)

(define (current-jiffy)
  (let ((now (microseconds 1)))
    (if (not first-jiffy) (set! first-jiffy now))
    (subtract now first-jiffy)))

;; For define-macro. Each call gives a symbol that is in no table.
(define symbols-made 0)

(define (gensym . hint)
  (set! symbols-made (+ symbols-made 1))
  (for-eval (##rib 0
                   (spelling->name (codes->spelling (append-two (codes-of "#:g") (decimal-codes symbols-made))))
                   (symbol-tag))))
