;;; The syntax of numbers (7.1.1) and their input and output (6.2.7, and 6.5 of R4RS).
(import (scheme base) (scheme complex) (scheme inexact) (scheme read) (scheme write))

(define (show . items) (write items) (newline))
(define (parse text) (read (open-input-string text)))
(define (printed put x) (let ((port (open-output-string))) (put x port) (get-output-string port)))
;; The value of a text, on which string->number and read agree.
(define (value text)
  (let ((z (string->number text))) (if (and z (or (nan? z) (eqv? z (parse text)))) z (list 'bad text))))
(define (numbers . texts) (map value texts))
(define (parts z) (map (if (exact? z) values inexact) (list (real-part z) (imag-part z))))
(define (accepted . texts)
  (cond ((null? texts) '())
        ((string->number (car texts)) (cons (car texts) (apply accepted (cdr texts))))
        (else (apply accepted (cdr texts)))))
(define (near? z w) (<= (magnitude (- z w)) (* 1e-12 (magnitude w))))
(define (two n) (expt 2 n))

;; Literals.
(show 'ratios 3/4 +3/4 -6/8 007/014 0/5 #b101/11 #o-17/10 #d9/12 #xa/F)
(show 'decimals 1.5 +1.5 -.25 .5 100. 0.0 -0.0 001.2500 1e2 1E2 15e-1 1.e+1 .5e1)
(show 'prefixes #e1.5 #e1e3 #e-.125 #e1e-3 #i3 #i-3/4 #x#e10 #e#x10 #b#i1/10 #I#O17 #X#IfF)
(show 'special +inf.0 -inf.0 +nan.0 (nan? -nan.0) '(1/2 . 0.5) '#(-.5 #e.5))
(show 'complex (map parts '(+i -i 2+i -3/4i 1/2-2/3i 1.5+2.5i 1e2-1e-1i #x10+ai #e1.5-.5i)))

;; The same syntax in string->number and read.
(show 'ratio (numbers "3/4" "+3/4" "-6/8" "8/4" "-0/5" "100000000000000000000/30000000000000000000"))
(show 'decimal (numbers "1.5" "+.5" "-.25" "100." "-0.0" "-0." "0e0" "00.50" "123456.789"))
(show 'exponent (numbers "1e2" "1E2" "1e+2" "25e-2" "1.5e1" ".5e1" "5.e-1" "1e002" "-0e5"))
(show 'radix (numbers "#b-101/11" "#B11" "#o17/2" "#O17" "#d1.5" "#D1e1" "#xff/A" "#XFf" "#x1e2" "#x-e/d"))
(show 'exact (numbers "#e1.5" "#E1e3" "#e0.1" "#e-1.25e-2" "#e12." "#e-0.0" "#e3/6" "#e1e25" "#e1.00000000000000000001"))
(show 'exact-range (eqv? (value "#e1e400") (expt 10 400)) (eqv? (value "#e3e-400") (/ 3 (expt 10 400))))
(show 'inexact (numbers "#i1" "#I-1/4" "#i0" "#i1.5" "#i1/3" "#i1e2"))
(show 'radix-first (numbers "#b#e11" "#o#i17" "#d#e1.5" "#x#i1/10" "#X#E1f" "#B#i-1"))
(show 'exactness-first (numbers "#e#b11" "#i#o17" "#e#d1.5" "#i#x1/10" "#E#X1f" "#I#b-1"))
(show 'infinity (numbers "+inf.0" "-inf.0" "+nan.0" "#x+inf.0" "#i-inf.0") (nan? (value "-nan.0")))
;; Case is not significant anywhere in a number.
(show 'upper-case (map string->number '("+INF.0" "-Inf.0" "+NaN.0")) (eqv? (string->number "1+2I") 1+2i))
;; R4RS has # for an unknown digit, which makes the number inexact, and four more exponent markers.
(show 'hashes (numbers "15##" "15##.##" "1.5#" ".5#" "1#e1" "1#/4" "1/2#" "#e15##" "#x1#"))
(show 'markers (numbers "1s2" "1f2" "1d2" "1l2" "5S-1" "5F-1" "2.5D1" "2.5L1" "#e1d2"))
(show 'rectangular (map parts (numbers "+i" "-i" "+2i" "1+i" "1-i" "-1/2+3/4i" "5+0i" "#b10-11i" "#xe+ei" "#e.5+1e1i")))
(show 'rectangular-inexact (map parts (numbers "1.5-2.5i" "1+.5i" "1e+1+1e-1i" "#i1+2i" "+2.5i" "1.0-0.0i")))
(show 'rectangular-special (map parts (numbers "+inf.0i" "1.0-inf.0i" "-inf.0+2.0i" "+nan.0+nan.0i")))
(show 'polar (= (value "2@0") 2) (near? 2@1 (make-polar 2 1)) (near? (value "-1.5@-.5") (make-polar -1.5 -0.5))
      (near? (value "1/2@+3/4") (make-polar 1/2 3/4)) (near? (value "#x10@a") (make-polar 16 10)))
(show 'argument (map string->number '("101/11" "17/2" "1.5" "a/f" "1e2" "#i10") '(2 8 10 16 16 2)))
(show 'override (map string->number '("#d1.5" "#xf/2" "#b11" "#o#e17") '(16 2 10 16)) (parts (string->number "a-bi" 16)))

;; Reading gives the nearest double, the even one at a tie, however many digits decide it.
(define (exactly . texts) (map (lambda (text) (exact (value text))) texts))
(show 'nearest (exactly "0.1" "1e22" "1e23" "8.41e21" "123456789012345678901234567890.0"))
(show 'ties (exactly "9007199254740993.0" "9007199254740995.0" "9007199254740993.00000000000000000000001" "#i9007199254740993"))
(show 'ties-fraction (numbers "1.00000000000000011102230246251565404236316680908203125"
                              "1.00000000000000011102230246251565404236316680908203126"))
;; A subnormal is rounded once; MIT rounds twice.
(show 'least (map (lambda (x) (* x (two 1074)))
                  (exactly "5e-324" "2.4703282292062328e-324" "2.4703282292062327e-324" "2.2250738585072011e-308")))
(show 'greatest (= (value "1.7976931348623158e308") (- (two 1024) (two 971))) (value "1.7976931348623159e308"))
(show 'out-of-range (map string->number '("1e400" "-1e400" "1e-400" "-1e-400" "0e400")))
(show 'long (numbers (string-append "25" (make-string 400 #\0) "e-401") (string-append "." (make-string 400 #\0) "25e401")))

;; What is not a number: each list holds the texts that were taken for one.
(show 'no-digits (accepted "" "+" "-" "." "+." "..." "e1" ".e1" "/" "i" "#" "#x" "#e" "#e#x" "#x-"))
(show 'no-decimal (accepted "1.2.3" "1e" "1e+" "1e1.5" "1e2e3" "--1" "+-1" "1-" "1x" " 1" "1 " "1 2" "1,5" "1_000" "0x10"))
(show 'no-ratio (accepted "1/" "/2" "1/-2" "1/+2" "1/2/3" "1.5/2" "1/2.5" "1/2e2"))
(show 'no-prefix (accepted "#x#x1" "#b#d1" "#e#e1" "#e#i1" "#q1" "-#x1" "#b2" "#o8" "#da" "#xg" "#b1/2" "1#5" "1#.5" "#1"))
(show 'no-special (accepted "inf.0" "nan.0" "+inf" "+inf." "+inf.1" "+inf.00" "+nan" "+inf.0e1" "+inf.0/2"))
(show 'no-complex (accepted "2i" "1+2" "1+" "+i+1" "+i+i" "1+2ii" "1+-2i" "1+2j" "1@" "@1" "1@2@3" "1@+i" "1+i@2"))
(show 'no-digit-of-radix (map string->number '("2" "1/8" "a" "1+2i") '(2 8 10 2)))

;; Symbols that look like numbers.
(show 'symbols (map (lambda (text) (symbol? (parse text))) '("+" "-" "..." "+a" "-e1" "+.e" "--1" "->1" "e1" "i" "inf.0" "/2")))
(show 'bars (map symbol? '(|1/2| |1.5| |+i| |+inf.0|)))
(show 'symbols-written (map (lambda (text) (eq? (parse (printed write (string->symbol text))) (string->symbol text)))
                            '("1/2" "1.5" "-.5" "1e3" "+i" "-i" "+inf.0" "+nan.0" "1@2")))
(show 'delimiters (parse "(1/2(.5)1e1\"s\"-.5;c\n1. . 2.)"))

;; Output has the fewest digits that read back, and of those the nearest.
(show 'write-ratio (map (lambda (radix) (number->string -37/8 radix)) '(2 8 10 16)) (number->string (/ (two 70) 3)))
(show 'write-decimal (map number->string (list 0.5 -0.25 100.0 0.0 -0.0 0.1 0.002 123456.789 123456789012345.0)))
(show 'write-shortest (map number->string (list 0.3 (+ 0.1 0.2) (/ 2.0 3) 4.35 (* 4.35 100) (- 1 (inexact (two -53))))))
(show 'write-special (map number->string '(+inf.0 -inf.0 +nan.0)) (number->string 1.5 10))
(show 'display (map (lambda (x) (printed display x)) '(-3/4 2.5 -inf.0 (1/2 #(0.5)))))
(define (digits x)
  (let loop ((cs (string->list (number->string x))) (n 0))
    (cond ((and (pair? cs) (not (memv (car cs) '(#\e #\E))))
           (loop (cdr cs) (if (char<=? #\0 (car cs) #\9) (+ (* n 10) (- (char->integer (car cs)) 48)) n)))
          ((zero? (remainder n 10)) (loop '() (quotient n 10)))
          (else n))))
;; MIT writes more digits than 1e23 and 5e-324 need.
(show 'digits (map digits (list 1e21 1e23 1.5e-7 5e-324 1.7976931348623157e308 (inexact (two 64)) (inexact (two -44)))))

;; Round trips.
(define (returns? z radix) (eqv? z (string->number (number->string z radix) radix)))
(define samples (list 0 -255/256 (/ (two 70) -3) +i -i 14+14i 1/2-15/4i))
(for-each (lambda (radix) (show 'round-trip radix (map (lambda (z) (returns? z radix)) samples))) '(2 8 10 16))
(define doubles '(-0.0 1e15 1e21 1e-7 -6.02214076e23 2.2250738585072014e-308 5e-324 -inf.0 1.5-2.5i -1e30+1e-30i 1.0+inf.0i 1.0-0.0i))
(show 'round-trip-inexact (map (lambda (z) (returns? z 10)) doubles))
;; 6.2.7 asks this of every radix, and #i with a ratio can meet it; Guile, MIT and Gambit fall short.
(for-each (lambda (radix) (show 'round-trip-radix radix (map (lambda (z) (returns? z radix)) '(0.5 -10.75 0.1 1e20 +inf.0))))
          '(2 8 16))
(show 'write-read (equal? samples (parse (printed write samples))) (equal? doubles (parse (printed write doubles))))

;; The report calls these errors without requiring that they be raised. This implementation raises them.
(define (try f . arguments) (guard (e (#t 'error)) (apply f arguments) 'returned))
(show 'exact-zero (try / 0) (try / 1 0) (try / 0 0) (try / 1/2 0) (try / 1+i 0) (try / 1 2 0) (try modulo 5.0 0))
(show 'no-exact (try exact +inf.0) (try exact -inf.0) (try exact +nan.0) (try exact 1.0+inf.0i))
(show 'unordered (try < 1+i 2) (try > 1 +i) (try <= +i +i) (try >= 1.5+2.5i 0) (try max 1 +i) (try positive? +i))
(show 'not-real (try floor 1+i) (try round 1.5+2.5i) (try numerator +i) (try make-rectangular +i 1))
(show 'not-integer (try odd? 1/2) (try even? 1.5) (try quotient 1.5 2) (try remainder 5 1.5) (try gcd 1.5 2))
(show 'not-number (try + 1/2 'a) (try * 1.5 "2") (try < 1.5 #\2) (try sqrt 'a) (try inexact "1") (try number->string 'a))
