; R4RS 2.1, 2.2: case folding, unusual identifiers, and tokens that end without a space.
(define show (lambda (x) (write x) (newline)))
(DEFINE MixedCase 7)
(Show (LIST mixedcase MIXEDCASE))
(show '(Frog POND lily-Pad))
(show (eq? 'ToAd 'tOaD))
(show '(! $ % & * / : < = > ? ~ _ ^))
(show '(a.b a+ a- a1 x->y <=? *star* a...))
(show (map symbol? '(+ - ... +1 -1)))
(show (map symbol->string '(+ - ...)))
(show '(a(b)c"d"e;f
g))
(show '(1(2)"3""4"()()))
(show	(+	1 ; a ) and a " in a comment
;; (show 'hidden)

  2))
(show '( a . ( b . ( ) ) ))
(show '(a . ; between the dot and the tail
  b))
(show 'last) ; the end
