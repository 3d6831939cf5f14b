;;; The classes and cases of characters, which are bytes.

;; Returns a test for the characters whose codes lie strictly between two bounds.
(define-inline (character-range below above)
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

(define (char-upcase character)
  (if (char-lower-case? character)
      (integer->char (- (char->integer character) case-distance))
      character))

(define (char-downcase character)
  (if (char-upper-case? character)
      (integer->char (+ (char->integer character) case-distance))
      character))

(define (folded-character-order a b)
  (character-order (char-downcase a) (char-downcase b)))

;; The characters that are written by name.
(define character-names '((space . 32) (newline . 10) (tab . 9)))
