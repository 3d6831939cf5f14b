; R4RS 2.3: booleans, characters, strings, numbers and vectors as they are spelt in source.
(define show (lambda (x) (write x) (newline)))
(show '(#t #f #T #F))
(show (map char->integer '(#\a #\A #\0 #\( #\) #\; #\" #\' #\# #\\ #\. #\, #\`)))
(show (map char->integer '(#\space #\SPACE #\Space #\newline #\NewLine #\s #\n #\S #\x)))
(show (char->integer #\ ))
(show '(0 -0 +0 007 +12 -12 1073741823 -1073741824))
(show '("" "Keeps Case" "; no comment" "(" "\\" "\"" "\\\"" "ends\\"))
(show (map string-length '("" "\\" "\\\\" "\"\"" " ")))
(show (map char->integer (string->list "a
b")))
(show '(#() #(#()) #(a (b . c) "d" #\e) (x . #(y))))
