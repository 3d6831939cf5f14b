;;; Symbols and their names. The machine's byte strings are this build's strings.

;; This is the only way for a string that the machine made to reach a program. The compiler cannot
;; see that, so it is told that the tag of strings is in use.
(define-inline (symbol->string symbol)
  (begin (use-feature tag/3)
         (symbol-name symbol)))

(define (string->symbol name)
  (or (find-symbol name (all-symbols))
      (car (set-all-symbols! (cons (##rib #f (string-copy name) (symbol-tag)) (all-symbols))))))

;; A symbol holds its name where a pair holds its cdr.
(define-inline (find-symbol name symbols)
  (begin (use-feature symbol-names)
         (rassoc name symbols)))
