;;; This build's own types, and equivalence (R4RS 6.2).

(export eq? eqv? equal?)

(define-type big-integer? big-integer-tag 10 private)
(define-type unbound? unbound-tag 11 private)
(define-type macro? macro-tag 12 private)
(define-type alias-mark? alias-tag 13 private)
(define-type text-source? text-source-tag 14 private)

;; The value of forms whose value R4RS leaves open. The REPL prints nothing for it.
(define unspecified (##rib 0 0 (special-tag)))

;; Says whether a value is a number, but no exact integer. Only tower/ has those.
(define-inline (beyond-integers? value) #f)
(define-inline (same-number? a b) #f)

;; Characters are made afresh each time, but programs expect even eq? to compare them.
(define-accelerated (equivalent? a b) ##equivalent?
  ((same? a b) #t)
  (cond ((char? a) (and (char? b) (same? (char->integer a) (char->integer b))))
        ((big-integer? a) (and (big-integer? b) (zero? (big-compare a b))))
        ((beyond-integers? a) (same-number? a b))
        (else (same? a b))))

(define eqv? equivalent?)
(define-identity-test eqv? equivalent?)

(public (define (eq? a b) (equivalent? a b))
        (define (eqv? a b) (equivalent? a b))
        (define-identity-test eq? equivalent?)
        (define-identity-test eqv? equivalent?))

;; Stands wherever a procedure stores a value in a pair or a vector.
(define-inline (may-make-cycles) #f)

;; Says whether a comparison should stop, and leave the rest to one that ends on cycles.
(define-inline (gives-up?) #f)

(define-inline (equal-others? a b) #f)

(define (equal-trees? a b)
  (cond ((eqv? a b) #t)
        ((pair? a)
         (and (pair? b)
              (if (gives-up?) #t (and (equal-trees? (car a) (car b)) (equal-trees? (cdr a) (cdr b))))))
        ((string? a) (and (string? b) (same-text? a b)))
        ((vector? a) (and (vector? b) (if (gives-up?) #t (equal-elements? a b))))
        (else (equal-others? a b))))

(define equal? equal-trees?)
