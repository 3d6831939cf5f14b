;;; What is left out under essential-only, beside the optional exports.

(define expand-derived expand-essential)
(define-inline (has-arrow? body) #f)

(define apply apply-list)

(define character-names '((space . 32) (newline . 10)))

(define (unescape letter)
  (if (same? letter (code #\r)) (code #\return) letter))
