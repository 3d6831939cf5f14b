;;; Section 6.6 and the Unicode part of 6.7: comparison, classes and case.
(import (scheme base) (scheme char) (scheme write))

(define (show . items) (write items) (newline))
(define (hex c) (string->symbol (string-append "u" (string-downcase (number->string (char->integer c) 16)))))
(define (hexes text) (map hex (string->list text)))
(define (each f text) (map f (string->list text)))

(show 'char? (map char? (list #\a #\x10FFFF 97 "a" 'a)))
(show 'codes (map (lambda (n) (char->integer (integer->char n))) '(0 127 128 255 256 55295 57344 65535 65536 1114111)))
(show 'equal (char=? #\a #\a #\a) (char=? #\a #\a #\b) (char=? #\a #\A))
(show 'less (char<? #\0 #\A #\a) (char<? #\a #\c #\b) (char<? #\a #\a) (char<? #\xFFFD #\x10000))
(show 'greater (char>? #\c #\b #\a) (char>? #\c #\a #\b) (char>? #\a #\a))
(show 'or-equal (char<=? #\a #\a #\b) (char<=? #\a #\b #\a) (char>=? #\b #\b #\a) (char>=? #\b #\a #\b))
(show 'ci-equal (char-ci=? #\q #\Q #\q) (char-ci=? #\q #\Q #\r) (char-ci=? #\Σ #\σ #\ς))
(show 'ci-order (char-ci<? #\a #\B #\c) (char-ci<? #\A #\a) (char-ci>? #\C #\b #\A) (char-ci>? #\a #\B))
(show 'ci-or-equal (char-ci<=? #\a #\A #\b) (char-ci<=? #\B #\a) (char-ci>=? #\B #\b #\a) (char-ci>=? #\a #\B))
;; Folding goes to lower case, which lies after the underscore.
(show 'ci-underscore (char-ci<? #\_ #\A) (string-ci<? "_" "A"))

;; Classes follow the Unicode properties.
(show 'alphabetic-ascii (each char-alphabetic? "@AZ[`az{0_"))
(show 'alphabetic (each char-alphabetic? "éßλЖא中\x10400;") (each char-alphabetic? "×→\x663;🐸"))
;; Alphabetic is wider than the letters: a Roman numeral, a circled letter, a vowel sign.
(show 'alphabetic-other (each char-alphabetic? "\x2163;\x24B6;\x93E;"))
(show 'numeric (each char-numeric? "09\x663;\x96F;\xFF15;\x1D7D8;") (each char-numeric? "/:a-"))
(show 'whitespace (each char-whitespace? " \t\n\xB;\xC;\r\xA0;\x1680;\x2003;\x2028;\x202F;\x3000;"))
(show 'whitespace-next-line (char-whitespace? #\x85))
(show 'not-whitespace (each char-whitespace? "a\x0;\x1C;\x200B;\xFEFF;"))
(show 'upper (each char-upper-case? "AÉΣЖ\x10400;") (each char-upper-case? "a1ß中\x1C5;"))
(show 'lower (each char-lower-case? "aéßςж\x10428;") (each char-lower-case? "A1中\x1C5;"))
(show 'cased-other (char-upper-case? #\x2163) (char-lower-case? #\x2173) (char-lower-case? #\xAA))
(show 'digit-value (each digit-value "079\x663;\x96F;\xE52;\xFF15;"))
(show 'digit-value-astral (each digit-value "\x104A4;\x1D7CE;\x1D7D7;\x1D7D8;\x1D7FF;"))
(show 'not-digits (each digit-value "/:aF\xB2;\xBD;\x2163;三"))

;; The case of a character is a simple mapping.
(define (cases c) (map hex (list c (char-upcase c) (char-downcase c) (char-foldcase c))))
(show 'ascii (each char-upcase "az@[`{1") (each char-downcase "AZ@[`{1") (each char-foldcase "Aa"))
(string-for-each (lambda (c) (show 'cases (cases c))) "éÿµßΣςЖ\x17F;\x1C5;\x1E9E;\x212A;\x10400;\x10428;中")
;; Turkish mappings do not apply.
(show 'turkish (hex (char-upcase #\i)) (hex (char-downcase #\I)) (hex (char-foldcase #\x131)))

;; The case of a string is a full mapping, which can change the length.
(show 'strings (string-upcase "Mud 4 u!") (string-downcase "Mud 4 U!") (string-foldcase "Mud") (string-upcase ""))
(show 'sharp-s (string-upcase "Fuß") (string-foldcase "Fuß") (hexes (string-downcase "Fuß"))
      (string-foldcase "\x1E9E;"))
(show 'ligature (string-upcase "\xFB03;x") (string-foldcase "\xFB01;n"))
(show 'expanding (hexes (string-upcase "\x149;")) (hexes (string-upcase "\x390;")) (hexes (string-upcase "\x1FB3;")))
(show 'dotted-i (hexes (string-downcase "\x130;")) (hexes (string-foldcase "\x130;")))
(show 'astral (hexes (string-downcase "\x10400;A")) (hexes (string-upcase "\x10428;a")))
;; Unicode lowers a sigma to its final form at the end of a word. The standard also lets an
;; implementation ignore the context, so the first check alone goes beyond what it demands.
(show 'final-sigma (hexes (string-downcase "ΩΣ")) (hexes (string-downcase "ΩΣ Ω")) (hexes (string-downcase "ΩΣ.")))
(show 'other-sigma (hexes (string-downcase "Σ")) (hexes (string-downcase "ΩΣΩ")) (hexes (string-downcase "Ω ΣΩ")))
(show 'folded-sigma (hexes (string-foldcase "ΩΣ")) (hexes (string-foldcase "ως")) (hexes (string-upcase "ως")))

;; The -ci comparisons fold whole strings.
(show 'string-ci=? (string-ci=? "Mud" "mUD" "MUD") (string-ci=? "mud" "MUD" "muds") (string-ci=? "" ""))
(show 'string-ci-full (string-ci=? "Fuß" "FUSS") (string-ci=? "ΩΣ" "ως" "ωσ") (string-ci<? "Fuß" "FUSS"))
(show 'string-ci<? (string-ci<? "a" "B" "bc") (string-ci<? "a" "A") (string-ci<? "a" "C" "b"))
(show 'string-ci>? (string-ci>? "C" "b" "A") (string-ci>? "a" "A") (string-ci>? "a" "B"))
(show 'string-ci<=? (string-ci<=? "a" "A" "b") (string-ci<=? "B" "a"))
(show 'string-ci>=? (string-ci>=? "B" "b" "a") (string-ci>=? "a" "B"))
