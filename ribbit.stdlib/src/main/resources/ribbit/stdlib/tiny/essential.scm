;;; What is left out under essential-only, beside the optional exports.

(define expand-derived expand-essential)
(define-inline (has-arrow? body) #f)

;; With no internal definitions, `letrec` assigns to parameters.
(define-inline (defined-names body) '())

(define (letrec-form bindings body)
  (cons (make-lambda (map-one car bindings)
                     (append-two (map-one (lambda (binding) (cons 'set! binding)) bindings) body))
        (map-one not bindings)))

(define apply apply-list)

(define character-names '((space . 32) (newline . 10)))

(define (unescape letter)
  (if (same? letter (code #\r)) (code #\return) letter))
