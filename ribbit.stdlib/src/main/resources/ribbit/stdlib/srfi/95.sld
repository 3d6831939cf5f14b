;;; SRFI 95: sorting and merging.

(define-library (srfi 95)
  (import (scheme base)
          (only (srfi 132) list-merge! vector-sort vector-sorted?)
          (only (##core) a-procedure a-string-to-change expected fail-on))
  (export sorted? merge merge! sort sort!)
  (include "95/sequences.scm"))
