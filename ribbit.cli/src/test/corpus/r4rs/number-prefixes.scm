; Radix and exactness prefixes in source, in string->number and in read.
(define (show x) (write x) (newline))
(show (list #b0 #b1011 #b-1 #o777 #o-10 #d99 #d-09 #xff #xFF #XaB #x-1e #x+10 #B11 #O7 #D1))
(show (list #e12 #e-12 #E7 #e#x10 #x#e10 #b#e-11 #x3fffffff #x-40000000))
(show '(#x10 #(#b10) . #o10))
(show (map string->number '("#b101" "#o-17" "#d10" "#xFf" "#X1" "#e5" "#e#x1f" "#x#e1f")))
(show (list (string->number "#d10" 16) (string->number "#x10" 2) (string->number "#e10" 2) (string->number "b1" 16)))
(show (map string->number '("#" "#x" "#x-" "#e" "#b2" "#o8" "#da" "#xg" "#q1" "-#x1" "#x#x1")))
(do ((x (read) (read))) ((eof-object? x)) (show x))
