;;; Writing data and code over several lines, with indentation.

(define-library (ribbit pretty-print)
  (import (scheme base)
          (scheme write)
          (only (##core) expected is-circular?))
  (export pretty-print (rename pretty-print pp))
  (include "pretty-print/nodes.scm" "pretty-print/layout.scm")
  (begin
    (define (pretty-print datum (port (current-output-port)) (width 79))
      (unless (and (output-port? port) (textual-port? port) (output-port-open? port))
        (expected "an open textual output port" port 'pretty-print))
      (unless (and (exact-integer? width) (positive? width))
        (expected "a width that is a positive exact integer" width 'pretty-print))
      (if (is-circular? datum)
          (write datum port)
          (lay-out (datum->node datum #f) port width))
      (newline port))))
