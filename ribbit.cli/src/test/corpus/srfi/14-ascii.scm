;;; SRFI 14 in a program with no characters beyond ASCII, which has no tables. The expected output is Guile's.
(import (scheme base) (scheme write) (srfi 13) (srfi 14))

(define text "One, 2 + three!")

(for-each (lambda (set) (write (string-tokenize text set)) (newline))
          (list char-set:graphic char-set:letter+digit (char-set-complement char-set:letter)
                (char-set-union char-set:punctuation char-set:symbol)
                (char-set-difference char-set:letter char-set:upper-case (char-set #\e))))
