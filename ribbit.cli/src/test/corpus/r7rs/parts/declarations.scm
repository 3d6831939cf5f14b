;;; Library declarations.
(export declared (rename inner outer))
(import (only (scheme char) char-upcase))
(cond-expand (r7rs (begin (define inner 'from-declarations))))
(begin (define declared (char-upcase #\d)))
