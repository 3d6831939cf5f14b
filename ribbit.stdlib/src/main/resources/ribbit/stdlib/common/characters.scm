;;; Characters (R4RS 6.6), as far as ASCII goes.

(export char->integer integer->char char-upcase char-downcase
        char=? char<? char>? char<=? char>=? char-ci=? char-ci<? char-ci>? char-ci<=? char-ci>=?
        char-alphabetic? char-numeric? char-whitespace? char-upper-case? char-lower-case?)

(define-as-primitive (char->integer character) ##field0)
(define-inline (integer->char number) (##rib number 0 (character-tag)))

(define case-distance 32)

(define (character-order a b)
  (integer-order (char->integer a) (char->integer b)))

(define-comparisons character-order char=? char<? char>? char<=? char>=?)
(define-comparison-shortcuts char->integer char=? char<? char>? char<=? char>=?)
(define-comparisons folded-character-order char-ci=? char-ci<? char-ci>? char-ci<=? char-ci>=?)
