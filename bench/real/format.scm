;; SLIB's Common Lisp formatter, by Dirk Lutzebaeck, writes a report. Prints 9412.
(include "slib.inc")
(include "/usr/share/slib/strcase.scm")
(include "/usr/share/slib/genwrite.scm")
(include "/usr/share/slib/pp.scm")
(include "/usr/share/slib/format.scm")

(define (line n)
  (format #f "~5d ~10a|~10@s ~:d file~:p ~x ~r, ~@r~%~{<~a>~^, ~} ~[none~;one~:;many~] ~:@(~a~) ~8,2f~%"
          n 'name "text" (* n 12345) n n (+ n 1) '(a b c) (remainder n 4) "loud" (/ n 8.)))

(define (run)
  (do ((n 0 (+ n 1)) (total 0 (+ total (string-length (line n)))))
      ((= n 100) total)))
