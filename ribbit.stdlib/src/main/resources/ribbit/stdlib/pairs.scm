;;; Pairs (R4RS 6.3).

(export cons car cdr set-car! set-cdr! caar cadr cdar cddr
        caaar caadr cadar caddr cdaar cdadr cddar cdddr
        caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr
        cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr)

(define-inline (cons first rest) (##rib first rest pair-tag))

(define-as-primitive (car pair) ##field0)
(define-as-primitive (cdr pair) ##field1)
(define-as-primitive (set-car! pair value) ##field0-set!)
(define-as-primitive (set-cdr! pair value) ##field1-set!)

(define-inline (caar pair) (car (car pair)))
(define-inline (cadr pair) (car (cdr pair)))
(define-inline (cdar pair) (cdr (car pair)))
(define-inline (cddr pair) (cdr (cdr pair)))

(define (caaar pair) (car (caar pair)))
(define (caadr pair) (car (cadr pair)))
(define (cadar pair) (car (cdar pair)))
(define-inline (caddr pair) (car (cddr pair)))
(define (cdaar pair) (cdr (caar pair)))
(define (cdadr pair) (cdr (cadr pair)))
(define (cddar pair) (cdr (cdar pair)))
(define-inline (cdddr pair) (cdr (cddr pair)))

(define (caaaar pair) (caar (caar pair)))
(define (caaadr pair) (caar (cadr pair)))
(define (caadar pair) (caar (cdar pair)))
(define (caaddr pair) (caar (cddr pair)))
(define (cadaar pair) (cadr (caar pair)))
(define (cadadr pair) (cadr (cadr pair)))
(define (caddar pair) (cadr (cdar pair)))
(define (cadddr pair) (cadr (cddr pair)))
(define (cdaaar pair) (cdar (caar pair)))
(define (cdaadr pair) (cdar (cadr pair)))
(define (cdadar pair) (cdar (cdar pair)))
(define (cdaddr pair) (cdar (cddr pair)))
(define (cddaar pair) (cddr (caar pair)))
(define (cddadr pair) (cddr (cadr pair)))
(define (cdddar pair) (cddr (cdar pair)))
(define (cddddr pair) (cddr (cddr pair)))

;;; Checks

(define-accelerated (checked-car pair) ##car
  ((pair? pair) (car pair))
  (not-a-pair pair 'car))

(define-accelerated (checked-cdr pair) ##cdr
  ((pair? pair) (cdr pair))
  (not-a-pair pair 'cdr))

(public (define-inline (car pair) (checked-car pair))
        (define-inline (cdr pair) (checked-cdr pair)))

(define-checked (set-car! (pair a-pair) value) (with-no-value (set-car! pair value)))
(define-checked (set-cdr! (pair a-pair) value) (with-no-value (set-cdr! pair value)))

;; Follows the steps that a name such as cadr spells, from the right.
(define-macro (select name value)
  (let step ((letters (cdr (reverse (string->list (symbol->string name))))) (result value))
    (case (car letters)
      ((#\a) (step (cdr letters) `(car (pair-for ,name ,result))))
      ((#\d) (step (cdr letters) `(cdr (pair-for ,name ,result))))
      (else result))))

(define-syntax pair-for
  (syntax-rules ()
    ((_ name value)
     (let ((part value))
       (if-quick (if (pair? part) part (not-a-pair part 'name)) (a-pair part 'name))))))

(define-syntax define-selectors
  (syntax-rules ()
    ((_ name ...) (public (define (name pair) (select name pair)) ...))))

(define-selectors caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr cddar cdddr
  caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr
  cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr)
