;;; The checks on pairs (R4RS 6.3).

(define-accelerated (checked-car pair) ##car
  ((pair? pair) (car pair))
  (not-a-pair pair 'car))

(define-accelerated (checked-cdr pair) ##cdr
  ((pair? pair) (cdr pair))
  (not-a-pair pair 'cdr))

(public (define-inline (car pair) (checked-car pair))
        (define-inline (cdr pair) (checked-cdr pair)))

(define-checked (set-car! (pair a-pair) value) (may-make-cycles) (with-no-value (set-car! pair value)))
(define-checked (set-cdr! (pair a-pair) value) (may-make-cycles) (with-no-value (set-cdr! pair value)))

;; Follows the steps that a name such as cadr spells, from the right.
(define-macro (select name value)
  (let step ((letters (cdr (reverse (string->list (symbol->string name))))) (result value))
    (case (car letters)
      ((#\a) (step (cdr letters) `(car (a-pair ,result ',name))))
      ((#\d) (step (cdr letters) `(cdr (a-pair ,result ',name))))
      (else result))))

(define-syntax define-selectors
  (syntax-rules ()
    ((_ name ...) (public (define (name pair) (select name pair)) ...))))

(define-selectors caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr cddar cdddr
  caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr
  cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr)
