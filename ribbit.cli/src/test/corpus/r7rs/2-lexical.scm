;;; Sections 2 and 7.1.1: identifiers, comments, directives, literals and datum labels in source text.
(import (scheme base) (scheme write))

(define (show . items) (write items) (newline))
(define (codes text) (map char->integer (string->list text)))
(define (names . symbols) (map symbol->string symbols))

;; Every extended character can be part of an identifier.
(show 'initials (names '!a '$a '%a '&a '*a '/a ':a '<a '=a '>a '?a '^a '_a '~a))
(show 'subsequents (names 'a+ 'a- 'a. 'a@b 'a9 'a.b.c))
;; Identifiers that start like numbers.
(show 'peculiar (names '+ '- '... '->x '+a '-- '+- '+@ '-.x '+.. '.a '..))
(show 'case-matters (eq? 'pond 'Pond) (names 'LilyPad))

;; Vertical lines.
(show 'bars (names '|two words| '|| '|(;")| '|12| '|.| '|#t|))
(show 'bars-same (eq? '|frog| 'frog) (eq? '|fr\x6f;g| 'frog) (eq? '|Frog| 'frog))
(show 'bars-escapes (codes (symbol->string '|\a\b\t\n\r\|\x5c;\x3bb;|)))
(define |odd name| 5)
(show 'bars-variable (let ((|| 2)) (* || |odd name|)))

;; Comments.
(show 'line 1 ; 2 ) " #|
      3)
(show 'block 1 #| 2 |# 3 #||# 4)
(show 'block-nested #| a #| b #| c |# |# " ; ) |# 5)
(show 'block-bars #|| x ||# 6 #| # | ## |# 7)
(show 'datum '(1 #;2 3) '(1 #; (2 (3)) 4) '(#;1) '(1 #;2))
(show 'datum-twice '(#; #; 1 2 3) '(1 #;(2 #;3 4) 5))
(show 'datum-dot '(1 . #;2 3) '(1 . 2 #;3) '(1 #;2 . 3))
(show 'datum-prefix '#;skipped kept '(#;'a b) '#(1 #;2 3) '#u8(1 #;2 3))
(show 'datum-comment-between '(a #; #| x |# ; y
                                 b c))
#;(show 'never)
(show 'comment-marks-in-text "a;b #|c|# #;d")

;; Delimiters need no white space.
(show 'delimiters '(a"b"c(d)e;f
                    ))

;; Booleans.
(show 'booleans #t #f #true #false '(#true . #false))
(show 'booleans-case #T #F #TRUE #False)

;; Characters.
(show 'char-names
      (map char->integer
           '(#\alarm #\backspace #\delete #\escape #\newline #\null #\return #\space #\tab)))
(show 'char-hex (map char->integer '(#\x #\x0 #\x4a #\x4A #\x00041 #\x1F438)))
(show 'char-marks (map char->integer '(#\( #\) #\; #\" #\' #\# #\\ #\| #\. #\7 #\λ #\🐸)))

;; Strings.
(show 'string-escapes (codes "\a\b\t\n\r\"\\\|"))
(show 'string-hex (codes "\x41;\x0;\x00e9;;\x1F438;"))
(show 'string-unicode (codes "é→🐸"))
(show 'string-newline (codes "a
b"))
(show 'string-continued "lily\
         pad" "lily \
   pad")
(show 'string-continued-once (codes "a\

 b"))

;; Numbers.
(show 'radix #b1101 #o-17 #d+19 #xfF #XA #B11 #x-1b)
(show 'exactness #e12 #e#x10 #x#e10 #E#b10)
(show 'signs +7 -0 007 -123456789012345678901234567890)

;; Vectors and bytevectors evaluate to themselves.
(show 'vectors #(a (b) "c") #() #u8() #u8(0 #xff #b11))
(show 'dots '(1 . (2 . (3 . ()))) '(1 2 . (3 . 4)))
(show 'abbreviations (map car '('a `a ,a ,@a)) (cadr ',@ b))

;; Case folding covers identifiers and character names only.
#!fold-case
(SHOW 'FOLDED (NAMES 'LilyPad) "Text" #\A (CHAR->INTEGER #\NewLine))
(Define Shouted 8)
#!no-fold-case
(show 'unfolded (names 'LilyPad) shouted)
(show 'directive-inside '(Aa #!fold-case Bb #!no-fold-case Cc))

;; Datum labels in literals.
(let ((x '(#0=(p q) #0# (p q))))
  (show 'label-shared x (eq? (car x) (cadr x))))
(let ((x '#1=(1 2 3 . #1#)))
  (show 'label-cycle (list-ref x 10) (eq? x (cdr (cddr x)))))
(let ((x '#25=#(a #25#)))
  (show 'label-vector (eq? x (vector-ref x 1))))
(let ((x '#0=(#1=(#0# . #1#) #2="s" #2#)))
  (show 'label-nested (eq? x (caar x)) (eq? (car x) (cdar x)) (eq? (cadr x) (list-ref x 2))))
(show 'label-atoms '(#0=a #1=4 #2=() #0# #1# #2#))
