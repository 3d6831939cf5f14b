;;; Included where an expression is wanted and width is a variable.
(set! width (+ width 1))
(* width width)
