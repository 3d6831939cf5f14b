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
(define big-integer-tag 10)
(define unbound-tag 11)
(define macro-tag 12)
(define alias-tag 13)

;; Identity, which is enough for everything but characters.
(define-as-primitive (same? a b) ##eqv?)

(define-inline (not value) (same? value #f))
(define-inline (null? value) (same? value '()))

(define (boolean? value)
  (same? value (and value #t)))

(cond-expand
 ((primitive ##has-tag?) (define-as-primitive (has-tag? value tag) ##has-tag?))
 (else (define (has-tag? value tag)
         (and (##rib? value) (same? (##field2 value) tag)))))

(define (tag-test tag)
  (lambda (value)
    (and (##rib? value) (same? (##field2 value) tag))))

(define-syntax define-tag-tests
  (syntax-rules ()
    ((_ (name tag) ...)
     (begin (if-checked (define-inline (name value) (has-tag? value tag))
                        (define name (if-quick (lambda (value) (has-tag? value tag)) (tag-test tag))))
            ...))))

(define-tag-tests
  (pair? pair-tag)
  (procedure? procedure-tag)
  (symbol? symbol-tag)
  (string? string-tag)
  (vector? vector-tag)
  (char? character-tag)
  (input-port? input-port-tag)
  (output-port? output-port-tag)
  (big-integer? big-integer-tag)
  (unbound? unbound-tag)
  (macro? macro-tag))

;; The value of forms whose value R4RS leaves open. The checked REPL prints nothing for it.
(define unspecified (if-checked (##rib 0 0 special-tag) #f))

(define eof-object (##rib 0 0 special-tag))

(define-inline (eof-object? value) (same? value eof-object))

;; Characters are made afresh each time, but programs expect even eq? to compare them.
(define (same-character? a b)
  (if (and (char? a) (char? b))
      (same? (##field0 a) (##field0 b))
      (same? a b)))

(define-accelerated (equivalent? a b) ##equivalent?
  ((same? a b) #t)
  (if (if-feature big-integers (big-integer? a) #f)
      (equal? a b)
      (same-character? a b)))

(define eqv? (if-checked equivalent? (lambda (a b)
                                       (if-quick (or (same? a b) (and (char? a) (same-character? a b)))
                                                 (same-character? a b)))))
(define eq? eqv?)

;; Says whether `same?` is all that a search for this value needs, as it is for most keys.
(define-inline (has-identity? value)
  (or (symbol? value) (small-integer? value)))

;; Comparing with a constant that has an identity is a primitive call.
(define-syntax define-identity-test
  (syntax-rules ()
    ((_ name)
     (define-expander (name form expand)
       (define (is-unique? operand)
         (or (boolean? operand)
             (and (number? operand) (< (abs operand) 500000000))
             (and (list? operand)
                  (= (length operand) 2)
                  (eq? (car operand) 'quote)
                  (or (symbol? (cadr operand)) (null? (cadr operand))))))
       (if (and (list? form)
                (= (length form) 3)
                (or (is-unique? (cadr form)) (is-unique? (caddr form))))
           (cons '##eqv? (map expand (cdr form)))
           (if-checked (if (and (list? form) (= (length form) 3))
                           (expand (cons 'equivalent? (cdr form)))
                           form)
                       form))))))

(define-identity-test eq?)
(define-identity-test eqv?)

(public (define (eq? a b) (equivalent? a b))
        (define (eqv? a b) (equivalent? a b))
        (define-identity-test eq?)
        (define-identity-test eqv?))

;; Values that have parts are equal when their first two fields are.
(define (equal? a b)
  (or (same? a b)
      (and (##rib? a)
           (##rib? b)
           (same? (##field2 a) (##field2 b))
           (if (if-checked (if-feature (or sequences foreign) (or (string? a) (vector? a)) #f)
                           (if-tiny-arrays (if-feature vectors (vector? a) #f) #f))
               (and (same? (sequence-length a) (sequence-length b))
                    (if-checked (equal? (sequence-items a) (sequence-items b))
                                (equal? (vector-items a) (vector-items b))))
               (if (if-checked (if-quick (if-feature big-integers (big-integer? a) #f) #f) #f)
                   (zero? (big-compare a b))
                   (and (or (pair? a)
                            (char? a)
                            (if-checked (if-quick #f (big-integer? a)) (or (string? a) (vector? a))))
                        (equal? (##field0 a) (##field0 b))
                        (equal? (##field1 a) (##field1 b))))))))
