;; A name that starts with ## is a symbol to `read`, as it is to the compiler.
(define port (open-output-string))
(write '##rib port)
(write (read (open-input-string (get-output-string port))))
(newline)
