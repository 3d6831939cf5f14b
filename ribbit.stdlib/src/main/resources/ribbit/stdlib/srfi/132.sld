;;; SRFI 132: sorting.

(define-library (srfi 132)
  (import (scheme base)
          (only (##core) a-list a-procedure a-vector absent an-index checked-end fail-on))
  (export list-sorted? vector-sorted?
          list-sort list-stable-sort list-sort! list-stable-sort!
          vector-sort vector-stable-sort vector-sort! vector-stable-sort!
          list-merge list-merge! vector-merge vector-merge!
          list-delete-neighbor-dups list-delete-neighbor-dups!
          vector-delete-neighbor-dups vector-delete-neighbor-dups!
          vector-find-median vector-find-median! vector-select! vector-separate!)
  (include "132/sorting.scm" "132/neighbors.scm" "132/selection.scm"))
