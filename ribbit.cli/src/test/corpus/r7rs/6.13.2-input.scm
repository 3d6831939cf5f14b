;;; Section 6.13.2: reading characters, lines, bytes and data.
(import (scheme base) (scheme read) (scheme write))

(define (show . items) (write items) (newline))
(define (codes text) (map char->integer (string->list text)))
;; Applies the readers to the port in turn.
(define (steps port . readers)
  (if (null? readers)
      '()
      (let ((x ((car readers) port)))
        (cons (if (eof-object? x) 'eof x) (apply steps port (cdr readers))))))
(define (text s . readers) (apply steps (open-input-string s) readers))
(define (bytes b . readers) (apply steps (open-input-bytevector b) readers))
(define (chars k) (lambda (p) (read-string k p)))
(define (block k) (lambda (p) (read-bytevector k p)))
(define (parse s) (read (open-input-string s)))
(define (parse-all s)
  (let ((p (open-input-string s)))
    (let loop ((data '())) (let ((x (read p))) (if (eof-object? x) (reverse data) (loop (cons x data)))))))

(show 'eof (eof-object? (eof-object)) (map eof-object? (list #f '() -1 #\null 'eof)))
(show 'chars (text "ab" char-ready? peek-char peek-char read-char read-char peek-char read-char read-char))
(show 'ready-at-end (text "" char-ready?))
(show 'wide (map char->integer (text "🐸é" peek-char read-char read-char)))
(show 'lines (text "one\n\n two " read-line read-line read-line read-line) (text "a\n" read-line read-line))
;; A line ends with a line feed, a carriage return, or the two together.
;; By the standard; MIT Scheme and Guile both differ.
(show 'line-ends (text "a\r\nb\rc\n\rd" read-line read-line read-line read-line read-line))
(show 'read-string (text "abcde" (chars 2) (chars 0) peek-char (chars 9) (chars 1)))
(show 'read-string-wide (map codes (text "🐸\né" (chars 2) (chars 2))))

(show 'bytes (bytes #u8(0 255) u8-ready? peek-u8 read-u8 peek-u8 read-u8 peek-u8 read-u8))
(show 'bytes-ready-at-end (bytes #u8() u8-ready?))
(show 'read-bytevector (bytes #u8(1 2 3 4) (block 1) (block 0) peek-u8 (block 9) (block 1)))
(define (into source . range)
  (let ((b (make-bytevector 4 0)))
    (append (bytes source (lambda (p) (apply read-bytevector! b p range)) read-u8) (list b))))
(show 'read-bytevector! (into #u8(1 2 3 4 5)) (into #u8(1 2)) (into #u8()))
(show 'read-bytevector!-range (into #u8(1 2 3) 2) (into #u8(1 2 3) 1 2) (into #u8(1) 1 4) (into #u8(1) 2 2))
(parameterize ((current-input-port (open-input-bytevector #u8(1 2 3 4))))
  (let* ((b (bytevector 0)) (r (u8-ready?)) (p (peek-u8)) (x (read-u8)) (y (read-bytevector 2)) (n (read-bytevector! b)))
    (show 'default-port r p x y n b)))

;; read stops just after the datum.
(show 'position (text "(a)b" read read-char) (text "ab cd" read read-char read) (text "12(" read read-char)
      (text "\"s\"x" read read-char))
(show 'nothing (text "" read read) (text " ; c" read) (text "#|c|# #;(a) " read))
(show 'atoms (parse-all "-12 #xFF #e#b11 123456789012345678901234567890 #t #false Sym + - ... ->a"))
(show 'compound (parse-all "() (a . b) (a . (b)) #(1 #(2)) #u8(0 255) ( a\n\tb )"))
(show 'abbreviations (map car (parse-all "'a `a ,a ,@a")) (map cadr (parse-all "' a ,@(b)")))
(show 'characters (map char->integer (parse-all "#\\a #\\( #\\space #\\x #\\x3bb #\\null #\\delete #\\escape #\\🐸")))
(show 'strings (map codes (parse-all "\"\\a\\b\\t\\n\\r\\\"\\\\\\|\" \"\\x1F438;\"")))
(show 'continued (parse "\"a\\ \t\n\t b\""))
;; By the standard; MIT Scheme and Guile both differ: a line ending may be CR LF.
(show 'continued-crlf (parse "\"a\\\r\n b\""))
(show 'bars (map symbol->string (parse-all "|a b| || |\\x41;\\|| |1|")))
;; By the standard; MIT Scheme and Guile both differ: a vertical line is a delimiter.
(show 'bars-delimit (parse-all "a|b|c"))
(show 'comments (parse-all "1 #|a #|b|# c|# 2 #;#;3 4 5 ;6\n(7 #;8) (9 . #;1 0)"))
;; By the standard; MIT Scheme and Guile both differ: a lone CR is a line ending.
(show 'comment-ends-at-return (parse-all "1 ;2\r3"))
;; A directive lasts for the rest of its port, and no further.
(show 'fold-case (parse-all "Ab #!fold-case Cd (Ef \"Gh\" #\\I #\\SPACE) #!no-fold-case Jk"))
(parse "#!fold-case A")
(show 'other-port (parse "Ab"))
(show 'mutable (let ((x (parse "(\"a\" #(1))"))) (string-set! (car x) 0 #\b) (vector-set! (cadr x) 0 2) x))

;; Datum labels.
(let ((x (parse "(#1=(a) #1# #22=#(b) #22# (a))")))
  (show 'shared x (eq? (car x) (cadr x)) (eq? (list-ref x 2) (list-ref x 3)) (eq? (car x) (list-ref x 4))))
(let ((x (parse "(a . #0=(b c . #0#))"))) (show 'cycle (list-ref x 6) (eq? (cdr x) (list-tail x 3))))
(let ((x (parse "#0=#(#0# (#0#))"))) (show 'vector-cycle (eq? x (vector-ref x 0)) (eq? x (car (vector-ref x 1)))))
(let ((x (parse "#0=#1=(#0# #1#)"))) (show 'two-labels (eq? x (car x)) (eq? x (cadr x))))
(let ((x (parse "#0='#0#"))) (show 'quoted-cycle (eq? x (cadr x))))
(show 'labels-reused (parse-all "(#0=a #0#) (#0=#f #0#)"))

;; A datum that the end of the file cuts short is a read error.
(define (failure s) (guard (e (#t (read-error? e))) (parse s) 'returned))
(show 'cut-short (map failure '("(a" "(a (b)" "(a ." "(a . b" "#(1" "#u8(1" "\"a" "\"a\\")))
(show 'cut-short-bars (failure "|a"))
(show 'cut-short-prefix (map failure '("'" "(a #;" "#0=")))
