;;; Characters (R4RS 6.6).

(export char->integer integer->char char-upcase char-downcase
        char=? char<? char>? char<=? char>=? char-ci=? char-ci<? char-ci>? char-ci<=? char-ci>=?
        char-alphabetic? char-numeric? char-whitespace? char-upper-case? char-lower-case?)

(define-as-primitive (char->integer character) ##field0)
(define-inline (integer->char number)
  (begin (check (use-feature characters))
         (##rib number 0 character-tag)))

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
    (if (< number (+ (code #\return) 1))
        (< (- (code #\tab) 1) number)
        (same? number (code #\space)))))

(define case-distance 32)

(define (char-upcase character)
  (if (if-quick (and (<= (code #\a) (char->integer character)) (<= (char->integer character) (code #\z)))
                (char-lower-case? character))
      (integer->char (- (char->integer character) case-distance))
      character))

(define (char-downcase character)
  (if (char-upper-case? character)
      (integer->char (+ (char->integer character) case-distance))
      character))

(define (character-order a b)
  (integer-order (char->integer a) (char->integer b)))

(define (folded-character-order a b)
  (if-checked (integer-order (fold-case (char->integer a)) (fold-case (char->integer b)))
              (character-order (char-downcase a) (char-downcase b))))

(define-comparisons character-order char=? char<? char>? char<=? char>=?)
(define-comparison-shortcuts char->integer char=? char<? char>? char<=? char>=?)
(define-comparisons folded-character-order char-ci=? char-ci<? char-ci>? char-ci<=? char-ci>=?)

;; The characters that are written by name.
(define character-names
  (if-checked '((space . 32) (newline . 10) (tab . 9) (return . 13) (page . 12) (null . 0) (nul . 0)
                (alarm . 7) (backspace . 8) (escape . 27) (delete . 127) (linefeed . 10))
              (if-optional '((space . 32) (newline . 10) (tab . 9))
                           '((space . 32) (newline . 10)))))

;;; Checks. The library's own procedures know only ASCII; see unicode.scm for the public ones.

(define-each-checked (char->integer char-numeric?) (character a-character))

(define-checked (integer->char number)
  (if (and (small-integer? number) (scalar-value? number))
      (integer->char number)
      (expected (words "a Unicode scalar value") number 'integer->char)))

(define-each-checked (char=? char<? char>? char<=? char>=?
                      char-ci=? char-ci<? char-ci>? char-ci<=? char-ci>=?)
  (first a-character) (others a-character ...))

(define-syntax define-character-shortcuts
  (syntax-rules ()
    ((_ name ...)
     (public (define-shortcuts name ((a b) (name (a-character a 'name) (a-character b 'name))))
             ...))))

(define-character-shortcuts char=? char<? char>? char<=? char>=?)
