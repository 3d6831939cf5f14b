;; SLIB's "macros that work", by William Clinger, expands SLIB's printf. Prints 3117.
(include "slib.inc")
(include "/usr/share/slib/comlist.scm")
(include "/usr/share/slib/macwork.scm")

(define forms (read-definitions "/usr/share/slib/printf.scm"))

(define (run) (count-pairs (map macwork:expand forms)))
