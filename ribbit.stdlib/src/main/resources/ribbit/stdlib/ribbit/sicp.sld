;;; The names that the book Structure and Interpretation of Computer Programs assumes.

(define-library (ribbit sicp)
  (import (scheme base)
          (scheme lazy)
          (scheme repl)
          (scheme time)
          (only (srfi 27)
                make-random-source random-source-randomize! random-source-make-integers random-source-make-reals)
          (only (srfi 41)
                stream-null? stream-pair? stream-car stream-cdr stream-ref stream-map stream-filter stream-for-each
                stream-append stream->list)
          (only (##core) a-list a-number a-procedure expected))
  (export true false nil inc dec 1+ -1+ identity runtime random get put get-coercion put-coercion fold-left
          user-initial-environment system-global-environment
          cons-stream the-empty-stream stream-nil empty-stream? stream-null? stream-pair? stream-car stream-cdr
          stream-first stream-rest stream-head stream-tail stream-ref stream-map stream-filter stream-for-each
          stream-append stream->list)
  (include "sicp/basics.scm" "sicp/streams.scm"))
