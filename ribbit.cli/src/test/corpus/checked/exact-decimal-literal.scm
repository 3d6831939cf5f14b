;; With #e, a decimal is an exact integer (R4RS 6.5.4, 7.1.1).
(display (list #e1e3 #e12.0 (string->number "#e1e2")))
(newline)
