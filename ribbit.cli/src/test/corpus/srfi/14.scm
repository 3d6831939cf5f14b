;;; SRFI 14: character sets. The expected output is Guile's as far as the line that says otherwise.
(import (scheme base) (scheme char) (scheme write) (srfi 14))

(define (plain item) (if (char-set? item) (list->string (members item)) item))
(define (members set) (char-set->list set))
(define (show . items) (write (map plain items)) (newline))
(define (set text) (string->char-set text))
(define (ascii-part set) (char-set-intersection set char-set:ascii))
(define (codes set) (map char->integer (members set)))

(show 'char-set? (map char-set? (list (char-set) char-set:letter "a" #\a '() '#(97 98))))
(show 'char-set= (char-set=) (char-set= (set "a")) (char-set= (set "abc") (set "cba") (set "bcab"))
      (char-set= (set "ab") (set "ab") (set "abc")) (char-set= (char-set) char-set:empty))
(show 'char-set<= (char-set<=) (char-set<= (set "a")) (char-set<= (set "") (set "b") (set "abc") (set "abc"))
      (char-set<= (set "ad") (set "abc")) (char-set<= (set "a") (set "ab") (set "b")))
(show 'char-set-hash (= (char-set-hash (set "xyz")) (char-set-hash (set "zyx")))
      (<= 0 (char-set-hash char-set:digit 100) 99) (char-set-hash (set "q") 1) (<= 0 (char-set-hash (set "q") 0)))

(define (by-cursor set)
  (let next ((cursor (char-set-cursor set)))
    (if (end-of-char-set? cursor)
        '()
        (let ((member (char-set-ref set cursor)))
          (cons member (next (char-set-cursor-next set cursor)))))))

(show 'cursors (by-cursor (set "zabx")) (by-cursor (char-set)))
(show 'char-set-fold (char-set-fold cons '(end) (set "cab")) (char-set-fold cons 0 (char-set)))
(show 'char-set-unfold (char-set-unfold null? car cdr '(#\z #\a #\z))
      (char-set-unfold null? car cdr '(#\q) (set "a")) (char-set-unfold! null? car cdr '(#\b) (set "ac")))
(let ((seen '()))
  (char-set-for-each (lambda (each) (set! seen (cons each seen))) (set "bca"))
  (show 'char-set-for-each seen))
(show 'char-set-map (char-set-map char-upcase (set "aAbz1")) (char-set-map (lambda (each) #\x) (set "abc")))

(show 'making (char-set) (char-set #\b #\a #\b) (char-set-copy (set "copy")) (set "the quick brown fox")
      (list->char-set '(#\c #\a)) (list->char-set '(#\c) (set "b")) (list->char-set! '(#\c) (set "d"))
      (string->char-set "ca" (set "b")) (string->char-set! "" (set "b")))
(show 'char-set-filter (char-set-filter char-numeric? char-set:ascii)
      (char-set-filter char-upper-case? (set "aBcD") (set "!")) (char-set-filter! char-numeric? (set "a1") (set "2")))
(show 'ucs-range (ucs-range->char-set 97 100) (ucs-range->char-set 97 99 #t)
      (ucs-range->char-set 48 50 #f (set "2x")) (ucs-range->char-set! 48 50 #t (set "x")))
(show '->char-set (->char-set "ba") (->char-set #\a) (->char-set (set "c")))

(show 'queries (char-set-size (set "hello")) (char-set-size char-set:empty) (char-set-size char-set:ascii)
      (char-set-count char-alphabetic? char-set:ascii) (char-set->string (set "cab")))
(show 'char-set-contains? (map (lambda (each) (char-set-contains? (set "bcx") each)) (string->list "abcdwxy")))
(show 'char-set-every (char-set-every char-numeric? (set "12")) (char-set-every char-numeric? (set "1a"))
      (char-set-every char-numeric? (set "!1")) (char-set-every not (char-set)))
(show 'char-set-any (char-set-any digit-value (set "!78")) (char-set-any digit-value (set "ab"))
      (char-set-any digit-value (set "!9")))

(show 'adjoin (char-set-adjoin (set "ac") #\b #\z) (char-set-adjoin (set "a")) (char-set-adjoin! (set "a") #\a #\b))
(show 'delete (char-set-delete (set "abc") #\b #\z) (char-set-delete (set "a")) (char-set-delete! (set "ab") #\a))
(show 'complement (char-set-intersection (char-set-complement (set "bd")) (set "abcde"))
      (char-set-intersection (char-set-complement! (set "a")) (set "ab")))
(show 'union (char-set-union) (char-set-union (set "ab") (set "x") (set "bc")) (char-set-union! (set "a") (set "b")))
(show 'intersection (char-set-intersection (set "abcd") (set "bcde") (set "acd"))
      (char-set-intersection! (set "ab") (set "c")))
(show 'difference (char-set-difference (set "abcde") (set "b") (set "dx")) (char-set-difference (set "a"))
      (char-set-difference! (set "ab") (set "a")))
(show 'xor (char-set-xor) (char-set-xor (set "abc") (set "bcd") (set "cde")) (char-set-xor! (set "ab") (set "bc")))
(let* ((original (set "ab")) (copy (char-set-copy original)))
  (char-set-adjoin! copy #\c)
  (char-set-union original (set "d"))
  (show 'unchanged original))

(for-each (lambda (set) (show (ascii-part set)))
          (list char-set:lower-case char-set:upper-case char-set:title-case char-set:letter char-set:digit
                char-set:letter+digit char-set:graphic char-set:punctuation char-set:symbol char-set:hex-digit))
(show (codes (ascii-part char-set:whitespace)) (codes char-set:blank) (char-set-size (ascii-part char-set:printing))
      (char-set-size char-set:iso-control))

;; From here on, the expected output is from the specification and the Unicode Character Database 15.0.

(show 'sizes (map char-set-size (list char-set:lower-case char-set:upper-case char-set:title-case char-set:letter
                                      char-set:digit char-set:whitespace char-set:punctuation char-set:symbol
                                      char-set:full)))
(show 'laws (char-set= char-set:letter+digit (char-set-union char-set:letter char-set:digit))
      (char-set= char-set:printing (char-set-union char-set:graphic char-set:whitespace))
      (char-set<= char-set:lower-case char-set:letter char-set:graphic char-set:full)
      (char-set= (char-set-intersection) char-set:full (char-set-complement char-set:empty)))

(define samples
  (map integer->char '(0 #x7f #x80 #x85 #xa0 #xaa #xdf #x1c5 #x345 #x3a3 #x660 #x2160 #x3000 #x4e00 #x1d7ce #x10ffff)))

(define (agrees? set test)
  (equal? (map (lambda (each) (char-set-contains? set each)) samples) (map test samples)))

(show 'agreement (map agrees?
                      (list char-set:letter char-set:upper-case char-set:lower-case char-set:digit char-set:whitespace)
                      (list char-alphabetic? char-upper-case? char-lower-case? char-numeric? char-whitespace?)))
(show 'range-ends (codes (ucs-range->char-set #xd7ff #xe001)) (codes (ucs-range->char-set #x10ffff (expt 10 20)))
      (ucs-range->char-set 97 97) (map char->integer (by-cursor (ucs-range->char-set #x10fffe #x110000))))
(show 'every-and-any (char-set-every values (set "ac")) (char-set-any values (char-set)))
(let-values (((outside inside) (char-set-diff+intersection (set "abcde") (set "bx") (set "d"))))
  (show 'diff+intersection outside inside))
(let-values (((outside inside) (char-set-diff+intersection! (set "abcde") (set "bx") (set "d"))))
  (show 'diff+intersection! outside inside))

(define-syntax show-errors
  (syntax-rules ()
    ((_ call ...)
     (begin (guard (error (#t (show (error-object-message error) (error-object-irritants error)))) call) ...))))

(show-errors (char-set-contains? "a" #\a) (char-set #\a 1) (char-set-union (set "a") 2) (char-set-map 1 (set "a"))
             (char-set-map char->integer (set "a")) (list->char-set 'a) (->char-set 5) (ucs-range->char-set 5 4)
             (ucs-range->char-set #xd800 #xd801 #t) (char-set-ref (set "a") 'b) (char-set= (set "a") (set "b") 3))
