; R4RS 6.7: all ten comparisons on empty strings, prefixes and mixed case.
(define show (lambda (x) (write x) (newline)))
(define left  '("" ""  "a" "ab"  "abc" "abc" "abd" "b"  "ABC" "abc" "Z" "a" "az"))
(define right '("" "a" ""  "abc" "ab"  "abc" "abc" "ab" "abc" "ABD" "a" "B" "ba"))
(for-each (lambda (p) (show (map p left right)))
          (list string=? string<? string>? string<=? string>=?
                string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?))
(define loud (string #\H #\i))
(show (string-ci=? loud "hI"))
(show loud)
(show (list (string<? "10" "9") (string=? "a" "a ") (string-ci=? "[" "{")))
