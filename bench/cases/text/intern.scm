;; Makes a million symbols, and keeps them.
(do ((i 0 (+ i 1))
     (kept '() (cons (string->symbol (string-append "s" (number->string i))) kept)))
    ((= i 1000000) (display (length kept))))
