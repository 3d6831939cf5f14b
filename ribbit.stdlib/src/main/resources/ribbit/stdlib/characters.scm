;;; Characters (R4RS 6.6).

(export char->integer integer->char char-upcase char-downcase
        char=? char<? char>? char<=? char>=? char-ci=? char-ci<? char-ci>? char-ci<=? char-ci>=?
        char-alphabetic? char-numeric? char-whitespace? char-upper-case? char-lower-case?)

(define-as-primitive (char->integer character) ##field0)
(define-inline (integer->char number) (##rib number 0 character-tag))

;; Returns a test for the characters whose codes lie strictly between two bounds.
(define (character-range below above)
  (lambda (character)
    (and (< below (char->integer character))
         (< (char->integer character) above))))

(define char-numeric? (character-range (- (code #\0) 1) (+ (code #\9) 1)))
(define char-upper-case? (character-range (- (code #\A) 1) (+ (code #\Z) 1)))
(define char-lower-case? (character-range (- (code #\a) 1) (+ (code #\z) 1)))

(define (char-alphabetic? character)
  (char-lower-case? (char-downcase character)))

(define (char-whitespace? character)
  (let ((number (char->integer character)))
    (if (< number (code #\space))
        (and (< (- (code #\tab) 1) number) (< number (+ (code #\return) 1)))
        (same? number (code #\space)))))

(define case-distance 32)

(define (char-upcase character)
  (if (char-lower-case? character)
      (integer->char (- (char->integer character) case-distance))
      character))

(define (char-downcase character)
  (if (char-upper-case? character)
      (integer->char (+ (char->integer character) case-distance))
      character))

(define (character-order a b)
  (integer-order (char->integer a) (char->integer b)))

(define (folded-character-order a b)
  (character-order (char-downcase a) (char-downcase b)))

(define-comparisons character-order char=? char<? char>? char<=? char>=?)
(define-comparison-shortcuts char->integer char=? char<? char>? char<=? char>=?)
(define-comparisons folded-character-order char-ci=? char-ci<? char-ci>? char-ci<=? char-ci>=?)

;; The characters that are written by name.
(define character-names
  (if-optional '((space . 32) (newline . 10) (tab . 9))
               '((space . 32) (newline . 10))))
