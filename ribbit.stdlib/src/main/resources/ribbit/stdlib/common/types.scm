;;; Types (R4RS 3.4 and 6.1). A value is an integer or a rib, whose third field is its type's tag.

(export boolean? not null? pair? procedure? symbol? string? vector? char?
        input-port? output-port? eof-object?)

;; Identity, which is enough for everything but characters and big integers.
(define-as-primitive (same? a b) ##eqv?)

(define-inline (not value) (same? value #f))
(define-inline (null? value) (same? value '()))
(define-inline (small-integer? value) (not (##rib? value)))

(define (boolean? value)
  (same? value (and value #t)))

;; Defines a type's predicate, and a macro that gives its tag.
;;
;; The compiler turns on the feature tag/N if live code can make a rib with the tag N. If none can,
;; the predicate is false, and whatever it guards is dead. So code may list every type at no cost.
;; Ribs that are `always-made` come from the machine too, and `private` ones only from the library.
(define-macro (define-type predicate tag number . origin)
  (let ((made (string->symbol (string-append "tag/" (number->string number)))))
    `(begin (define-syntax ,tag
              (syntax-rules ()
                ((_) ,number)
                ((_ if-made otherwise) (if-feature ,made if-made otherwise))))
            (define-tag-test ,predicate ,number
              ,(cond ((null? origin) `(or ,made tag/any foreign))
                     ((eq? (car origin) 'private) made)
                     (else '(and)))))))

;; Chooses by whether the library's live code makes a rib with this tag.
(define-syntax if-can-make
  (syntax-rules ()
    ((_ tag if-made otherwise) (tag if-made otherwise))))

(define-type pair? pair-tag 0 always-made)
(define-type procedure? procedure-tag 1 always-made)
(define-type symbol? symbol-tag 2 always-made)
(define-type string? string-tag 3)
(define-type vector? vector-tag 4)
(define-type special? special-tag 5 always-made)
(define-type char? character-tag 6)
(define-type promise? promise-tag 7)
(define-type input-port? input-port-tag 8)
(define-type output-port? output-port-tag 9)

(define eof-object (##rib 0 0 (special-tag)))

(define-inline (eof-object? value) (same? value eof-object))

;; Says whether `same?` is all that a search for this value needs, as it is for most keys.
(define-inline (has-identity? value)
  (or (symbol? value) (small-integer? value)))

;; Makes a comparison with a constant that has an identity a primitive call, and any other a call
;; of `general`.
(define-syntax define-identity-test
  (syntax-rules ()
    ((_ name general)
     (define-expander (name form expand)
       (define (is-unique? operand)
         (or (boolean? operand)
             (and (exact-integer? operand) (< (abs operand) 500000000))
             (and (list? operand)
                  (= (length operand) 2)
                  (eq? (car operand) 'quote)
                  (or (symbol? (cadr operand)) (null? (cadr operand))))))
       (cond ((not (and (list? form) (= (length form) 3))) form)
             ((or (is-unique? (cadr form)) (is-unique? (caddr form)))
              (cons '##eqv? (map expand (cdr form))))
             (else (expand (cons 'general (cdr form)))))))))
