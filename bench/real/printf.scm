;; SLIB's printf, by Aubrey Jaffer and Radey Shouman, writes a table. Prints 10448.
(include "slib.inc")
(include "/usr/share/slib/strcase.scm")
(include "/usr/share/slib/genwrite.scm")
(include "/usr/share/slib/printf.scm")

(define (line n)
  (sprintf #f "%5d %-10s|%08x %c %+.3f %e %o\n" n "text" (* n 12345) #\z (/ n 8.) (* n 1024.) n))

(define (run)
  (do ((n 0 (+ n 1)) (total 0 (+ total (string-length (line n)))))
      ((= n 200) total)))
