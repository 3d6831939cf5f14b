;;; What the shipped libraries may import from (##core), beyond the names that programs see.

;; Each takes a value and the name of the procedure to blame, and returns the value.
(##share a-pair a-list a-procedure a-string a-string-to-change a-character a-symbol a-vector a-number a-real
         an-exact-integer a-size)

;; (an-index value least limit who), (each-of type values who), (expected what value who)
(##share an-index each-of expected)

;; (fail who text), and (fail-on who text value), whose text ends with a space.
(##share fail fail-on)

(##share is-circular?)

;; `absent` is the default of an optional end, and (checked-end sequence start end who) gives the real one.
(##share absent checked-end)

(define (an-exact-integer value who)
  (if (integer? value) value (expected (words "an exact integer") value who)))

;; Says whether a procedure can be called with one argument. Where arguments go in lists, none can tell.
(##share takes-one?)

(define (takes-one? procedure)
  (if-feature argument-lists #t (and (memq (procedure-arity procedure) '(1 2 3)) #t)))
