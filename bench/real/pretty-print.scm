;; SLIB's pretty-printer, by Marc Feeley, lays out SLIB's formatter. Prints 75640.
(include "slib.inc")
(include "/usr/share/slib/genwrite.scm")
(include "/usr/share/slib/pp.scm")

(define forms (read-definitions "/usr/share/slib/format.scm"))

(define (run)
  (string-length (call-with-output-string (lambda (port) (for-each (lambda (form) (pretty-print form port)) forms)))))
