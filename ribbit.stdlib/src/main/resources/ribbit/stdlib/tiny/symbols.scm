;;; Symbols and their names. The machine's byte strings are this build's strings.

;; The compiler cannot see that this gives a string, since the machine made it.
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
