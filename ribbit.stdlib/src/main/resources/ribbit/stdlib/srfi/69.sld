;;; SRFI 69: hash tables.

(define-library (srfi 69)
  (import (scheme base)
          (only (scheme char) string-ci=?)
          (only (scheme complex) imag-part real-part)
          (only (srfi 13) string-hash string-hash-ci)
          (only (##core) a-list a-pair a-procedure absent an-exact-integer equal-hash eqv-hash expected fail-on
                takes-one?))
  (export alist->hash-table hash hash-by-identity hash-table->alist hash-table-copy hash-table-delete!
          hash-table-equivalence-function hash-table-exists? hash-table-fold hash-table-hash-function
          hash-table-keys hash-table-merge! hash-table-ref hash-table-ref/default hash-table-set! hash-table-size
          hash-table-update! hash-table-update!/default hash-table-values hash-table-walk hash-table?
          make-hash-table (rename string-hash-ci string-ci-hash) string-hash)
  (include "69/tables.scm" "69/operations.scm"))
