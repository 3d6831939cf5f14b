; Block and datum comments in code, beside dots and next to strings.
(define (show x) (write x) (newline))
#| A comment over
   several lines, with " and ( and ; inside. |#
(show (+ 1 #|one|# 2 #|#|nested|#|# 3))
(show (list 1 #||# 2 #| | # || ## |# 3 #|x||# 4))
#;(show 'dropped)
#; (define show 0)
(show '(a #;b c #; #;d e f))
(show '(a #;(b #;c d) e #;'f #;#(g) #;")" #;#\)))
(show '(a . #;b c))
(show '(a . b #;c))
(show '(a #|x|# . #|y|# b #|z|#))
(show '#;a b)
(show '(#; ; the datum is on the next line
        a b))
(show (if #;#t #f 'yes #;'maybe 'no))
(show '("#| kept |#" "#;kept"))
; #| opens nothing here
(show 'end)
#;(last thing in the file)
