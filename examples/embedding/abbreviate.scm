;;; Shortens a text, with Apache Commons Lang.
;;;
;;;   ribbit run examples/embedding/abbreviate.scm -cp commons-lang3.jar -- "a long line of text" 10

(import (scheme base) (scheme process-context) (scheme write) (ribbit))

(define-primitive (abbreviate text width) "org.apache.commons.lang3.StringUtils.abbreviate")

(let ((words (cdr (command-line))))
  (unless (and (= (length words) 2) (string->number (cadr words)))
    (error "usage: abbreviate.scm TEXT WIDTH"))
  (display (abbreviate (car words) (string->number (cadr words))))
  (newline))
