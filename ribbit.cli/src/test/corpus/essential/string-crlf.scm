;; This file ends its lines with CR LF. In a string, that is one character.
(write (string-length "a
b"))
(newline)
