;;; The numeric tower (R7RS 6.2): exact ratios, the host's doubles, and complex numbers.
;;;
;;; Each procedure lists every kind of number. A kind is live only if the program can make it, so
;;; the code that makes one from another kind stands in `needing`, or under a test for that kind.

(##include "types.scm")
(##include "ratios.scm")
(##include "floats.scm")
(##include "complex.scm")
(##include "arithmetic.scm")
(##include "integers.scm")
(##include "rounding.scm")
(##include "powers.scm")
(##include "functions.scm")
(##include "parse.scm")
(##include "print.scm")
