;; SLIB's syntactic closures, by Chris Hanson, expand SLIB's generic writer. Prints 1977.
(include "slib.inc")
(include "/usr/share/slib/comlist.scm")
(include "records.inc")
(define (make-promise thunk) (delay (thunk)))
(include "/usr/share/slib/synchk.scm")
(include "/usr/share/slib/scmacro.scm")

(define forms (read-definitions "/usr/share/slib/genwrite.scm"))

(define (run) (count-pairs (map synclo:expand forms)))
