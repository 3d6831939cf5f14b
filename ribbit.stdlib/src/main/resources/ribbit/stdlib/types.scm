;;; Types and equivalence (R4RS 3.4, 6.1 and 6.2).
;;;
;;; A value is an integer or a rib, whose third field is one of these tags.

(export boolean? not null? pair? procedure? symbol? string? vector? char?
        input-port? output-port? eof-object? eq? eqv? equal?)

(define pair-tag 0)
(define procedure-tag 1)
(define symbol-tag 2)
(define string-tag 3)
(define vector-tag 4)
(define special-tag 5)
(define character-tag 6)
(define promise-tag 7)
(define input-port-tag 8)
(define output-port-tag 9)

;; Identity, which is enough for everything but characters.
(define-as-primitive (same? a b) ##eqv?)

(define-inline (not value) (same? value #f))
(define-inline (null? value) (same? value '()))

(define (boolean? value)
  (or (same? value #t) (not value)))

(define (tag-test tag)
  (lambda (value)
    (and (##rib? value) (same? (##field2 value) tag))))

(define pair? (tag-test pair-tag))
(define procedure? (tag-test procedure-tag))
(define symbol? (tag-test symbol-tag))
(define string? (tag-test string-tag))
(define vector? (tag-test vector-tag))
(define char? (tag-test character-tag))
(define input-port? (tag-test input-port-tag))
(define output-port? (tag-test output-port-tag))

(define eof-object (##rib 0 0 special-tag))

(define-inline (eof-object? value) (same? value eof-object))

;; Characters are made afresh each time, but programs expect even eq? to compare them.
(define (eqv? a b)
  (if (and (char? a) (char? b))
      (same? (##field0 a) (##field0 b))
      (same? a b)))

(define eq? eqv?)

;; Comparing with a constant that has an identity is a primitive call.
(define-syntax define-identity-test
  (syntax-rules ()
    ((_ name)
     (define-expander (name form expand)
       (define (has-identity? operand)
         (or (boolean? operand)
             (and (number? operand) (< (abs operand) 500000000))
             (and (list? operand)
                  (= (length operand) 2)
                  (eq? (car operand) 'quote)
                  (or (symbol? (cadr operand)) (null? (cadr operand))))))
       (if (and (list? form)
                (= (length form) 3)
                (or (has-identity? (cadr form)) (has-identity? (caddr form))))
           (cons '##eqv? (map expand (cdr form)))
           form)))))

(define-identity-test eq?)
(define-identity-test eqv?)

;; Pairs, strings, vectors and characters are equal when their first two fields are.
(define (equal? a b)
  (or (same? a b)
      (and (##rib? a)
           (##rib? b)
           (same? (##field2 a) (##field2 b))
           (or (pair? a) (char? a) (string? a) (vector? a))
           (equal? (##field0 a) (##field0 b))
           (equal? (##field1 a) (##field1 b)))))
