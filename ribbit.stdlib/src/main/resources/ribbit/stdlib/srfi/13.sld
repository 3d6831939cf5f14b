;;; SRFI 13: strings.

(define-library (srfi 13)
  (import (scheme base)
          (scheme char)
          (only (srfi 14) char-set? char-set-contains? char-set:graphic)
          (only (##core) a-character a-list a-procedure a-size a-string a-string-to-change a-vector an-exact-integer
                an-index absent checked-end each-of expected))
  (export string? string-null? string-every string-any
          make-string string string-tabulate string->list list->string reverse-list->string string-join
          string-length string-ref string-copy substring/shared string-copy!
          string-take string-take-right string-drop string-drop-right string-pad string-pad-right
          string-trim string-trim-right string-trim-both string-set! string-fill!
          string-compare string= string<> string< string> string<= string>=
          string-compare-ci string-ci= string-ci<> string-ci< string-ci> string-ci<= string-ci>=
          string-hash string-hash-ci
          string-prefix-length string-suffix-length string-prefix-length-ci string-suffix-length-ci
          string-prefix? string-suffix? string-prefix-ci? string-suffix-ci?
          string-index string-index-right string-skip string-skip-right string-count string-contains string-contains-ci
          string-titlecase string-titlecase! string-upcase string-upcase! string-downcase string-downcase!
          string-reverse string-reverse! string-append string-append/shared
          string-concatenate string-concatenate/shared string-concatenate-reverse string-concatenate-reverse/shared
          string-map string-map! string-fold string-fold-right string-unfold string-unfold-right
          string-for-each string-for-each-index
          xsubstring string-xcopy! string-replace string-tokenize string-filter string-delete
          string-parse-start+end string-parse-final-start+end let-string-start+end
          check-substring-spec substring-spec-ok? make-kmp-restart-vector kmp-step string-kmp-partial-search)
  (include "13/ranges.scm" "13/making.scm" "13/parts.scm" "13/criteria.scm" "13/comparing.scm" "13/matching.scm"
           "13/mapping.scm"))
