;;; Pairs (R4RS 6.3).

(export cons car cdr set-car! set-cdr! caar cadr cdar cddr
        caaar caadr cadar caddr cdaar cdadr cddar cdddr
        caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr
        cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr)

(define-inline (cons first rest) (##rib first rest (pair-tag)))

(define-as-primitive (car pair) ##field0)
(define-as-primitive (cdr pair) ##field1)
(define-as-primitive (set-car! pair value) ##field0-set!)
(define-as-primitive (set-cdr! pair value) ##field1-set!)

(define-inline (caar pair) (car (car pair)))
(define-inline (cadr pair) (car (cdr pair)))
(define-inline (cdar pair) (cdr (car pair)))
(define-inline (cddr pair) (cdr (cdr pair)))

(define (caaar pair) (car (caar pair)))
(define (caaaar pair) (caar (caar pair)))
(define (caaadr pair) (caar (cadr pair)))
(define (caadr pair) (car (cadr pair)))
(define (caadar pair) (caar (cdar pair)))
(define (caaddr pair) (caar (cddr pair)))
(define (cadar pair) (car (cdar pair)))
(define (cadaar pair) (cadr (caar pair)))
(define (cadadr pair) (cadr (cadr pair)))
(define-inline (caddr pair) (car (cddr pair)))
(define (caddar pair) (cadr (cdar pair)))
(define (cadddr pair) (cadr (cddr pair)))
(define (cdaar pair) (cdr (caar pair)))
(define (cdaaar pair) (cdar (caar pair)))
(define (cdaadr pair) (cdar (cadr pair)))
(define (cdadr pair) (cdr (cadr pair)))
(define (cdadar pair) (cdar (cdar pair)))
(define (cdaddr pair) (cdar (cddr pair)))
(define (cddar pair) (cdr (cdar pair)))
(define (cddaar pair) (cddr (caar pair)))
(define (cddadr pair) (cddr (cadr pair)))
(define-inline (cdddr pair) (cdr (cddr pair)))
(define (cdddar pair) (cddr (cdar pair)))
(define (cddddr pair) (cddr (cddr pair)))
