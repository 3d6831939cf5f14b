;;; Section 6.13.3: write, write-shared, write-simple, display, and the output of text and bytes.
(import (scheme base) (scheme read) (scheme write))

(define (show . items) (write items) (newline))
(define (codes text) (map char->integer (string->list text)))
(define (output put x . range) (let ((p (open-output-string))) (apply put x p range) (get-output-string p)))
(define (binary put x . range) (let ((p (open-output-bytevector))) (apply put x p range) (get-output-bytevector p)))
(define (read-back put x) (read (open-input-string (output put x))))
(define (survives? x) (equal? x (read-back write x)))
;; Label numbers are not fixed, so the labels are only counted.
(define (labels put x)
  (apply + (map (lambda (c) (if (char=? c #\=) 1 0)) (string->list (output put x)))))

(show 'write -5 #t #f 'sym '() '(1 (2) . 3) #(1 #() "s") #u8(1 2) #\a #\( #\space #\newline)
(show 'write-string-escapes "a\"b\\c" "")
(show 'display (output display '("a b" #\c (d . "e") #("f" #\g) 12)))
;; By the standard; MIT Scheme and Guile both differ: display does not escape symbols.
(show 'display-symbol (output display '|x y|))
(show 'display-raw (codes (output display "\"\\\né")) (codes (output display #\x1F438)))
(show 'write-simple (output write-simple '(a "b" #\c)) (output write-shared '(a "b" #\c)))

;; What write prints, read reads.
(define samples (map integer->char '(0 1 7 8 9 10 13 27 32 34 35 39 40 59 92 120 124 127 128 160 955 8232 65279 128056)))
(show 'characters (survives? samples))
(show 'strings (survives? (list->string samples)))
(show 'symbols (survives? (map (lambda (c) (string->symbol (string c))) samples))
      (survives? (string->symbol (list->string samples))))
(show 'awkward-symbols (map (lambda (s) (survives? (string->symbol s))) '("" "." "12" "-3" "#t" "#foo" "a b" "a;b" ",a" "Up")))
(show 'quotations (map survives? '('a (quote) (quote a b) (quote . a) (a quote b) `(,a ,@b) (unquote |@a|))))
(show 'bars '|a b| '|| '|plain|)
;; A symbol that has the syntax of any number needs vertical lines.
(define (barred? s) (char=? #\| (string-ref (output write (string->symbol s)) 0)))
(show 'number-like (map barred? '("1" "+1" "1.5" ".5" "1/2" "1e3" "+i" "-inf.0" "+nan.0")))
;; So does one with a character outside ASCII.
;; By the standard; MIT Scheme and Guile both differ.
(show 'non-ascii-symbol (barred? "caf\xE9;"))

;; write labels cycles only; write-shared labels all sharing; write-simple labels nothing.
(define part (list 1 2))
(define shared (list part part (cdr part)))
(show 'no-cycle (output write shared) (output write-simple shared) (output display shared))
(let ((x (read-back write-shared shared)))
  (show 'shared (labels write-shared shared) x (eq? (car x) (cadr x)) (eq? (cdar x) (list-ref x 2))))
(let* ((v (vector 1)) (x (read-back write-shared (cons v v))))
  (show 'shared-vector (eq? (car x) (cdr x))))
(show 'not-shared (labels write-shared (list (list 1) (list 1) 'a 'a '() '() 7 7)))
(define ring (list 'a "b" 'c))
(set-cdr! (cddr ring) (cdr ring))
(for-each (lambda (put)
            (let ((x (read-back put ring)))
              (show 'ring (labels put ring) (list-ref x 5) (eq? (cdr x) (list-tail x 3)))))
          (list write write-shared))
;; display ends on cycles too.
(show 'display-ring (string? (output display ring)))
(let ((knot (list 0)))
  (set-car! knot knot)
  (let ((x (read-back write knot))) (show 'car-cycle (eq? x (car x)) (cdr x))))
(let ((v (vector 0 ring)))
  (vector-set! v 0 (list v))
  (let ((x (read-back write v)))
    (show 'two-cycles (labels write v) (eq? x (car (vector-ref x 0))) (list-ref (vector-ref x 1) 4))))
;; Each call starts its labels afresh.
(let ((p (open-output-string)))
  (write ring p)
  (write ring p)
  (let* ((in (open-input-string (get-output-string p))) (a (read in)) (b (read in)))
    (show 'twice (list-ref a 3) (list-ref b 4))))

;; Text.
(show 'write-char (output write-char #\") (codes (output write-char #\x1F438)))
(show 'write-string (output write-string "a\"c") (output write-string "abcd" 1)
      (output write-string "abcd" 1 3) (output write-string "ab" 2))
(show 'write-string-wide (codes (output write-string "🐸é→" 1 2)))
(let* ((p (open-output-string)) (a (get-output-string p)))
  (write-string "one" p)
  (let ((b (get-output-string p)))
    (newline p)
    (flush-output-port p)
    (show 'accumulates a b (codes (get-output-string p)))))

;; Bytes.
(show 'write-u8 (binary write-u8 0) (binary write-u8 255))
(show 'write-bytevector (binary write-bytevector #u8(1 2 3)) (binary write-bytevector #u8(1 2 3) 1)
      (binary write-bytevector #u8(1 2 3) 1 2) (binary write-bytevector #u8(1) 1))
(let ((p (open-output-bytevector)) (source (bytevector 2 3)))
  (parameterize ((current-output-port p)) (write-u8 1) (write-bytevector source))
  (bytevector-u8-set! source 0 9)
  (let ((early (get-output-bytevector p)))
    (write-u8 4 p)
    (show 'accumulates-bytes early (get-output-bytevector p))))
(let ((p (open-output-bytevector)))
  (do ((i 0 (+ i 1))) ((= i 3000)) (write-u8 (modulo i 256) p))
  (let ((b (get-output-bytevector p))) (show 'grows (bytevector-length b) (bytevector-u8-ref b 2999))))
