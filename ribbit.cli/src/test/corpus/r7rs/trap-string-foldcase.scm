;;; Case mappings that change the length of a string.
(import (scheme base) (scheme write) (scheme char))
(define (show x) (write x) (newline))
;; Assumes full Unicode. Strings use the full mappings; characters use the simple ones.
(define (codes s) (map char->integer (string->list s)))
(show (string-foldcase "Gro\xdf;"))
(show (string-upcase "fu\xdf;"))
(show (codes (string-downcase "FU\xdf;")))
(show (char->integer (char-upcase #\xdf)))
(show (list (string-ci=? "wei\xdf;" "WEISS") (string-ci=? "\x17f;o" "SO" "so") (string-ci<? "a" "B" "c")))
(show (codes (string-foldcase "\x3a3;\x3c2;\xb5;")))
(show (map (lambda (c) (char->integer (char-foldcase c))) '(#\A #\x3c2 #\xb5 #\1)))
(show (map digit-value '(#\7 #\x667 #\a)))
