;;; SRFI 28. The expected output is Guile's, except for the messages, which are Ribbit's own.
(import (scheme base) (scheme write) (srfi 28))

(define (show . items) (write items) (newline))

(show (format "") (format "plain") (format "Hello, ~a" "World!"))
(show (format "~a and ~s" '(one "two" #\3) '(one "two" #\3)))
(show (format "~a~s~a" 1 'b "") (format "~A ~S" "a" "s"))
(show (format "one~%two~%") (format "~~") (format "~~a~~~a" 1) (format "~a" "~a"))
(show (map char->integer (string->list (format "\x3bb;~a" #\x3c0))))

(define-syntax complain
  (syntax-rules ()
    ((_ expression ...)
     (begin (guard (e (#t (show (error-object-message e) (error-object-irritants e)))) expression (show 'returned))
            ...))))
(complain (format #t "x") (format "~a ~s" 1) (format "~a" 1 2) (format "50~") (format "~d" 1))
