;; Strings are copied and compared by block, at every length around the hosts' thresholds.
(define (show . values) (write values) (newline))

(define (counting size)
  (do ((text (make-string size)) (i 0 (+ i 1)))
      ((= i size) text)
    (string-set! text i (integer->char (+ 945 (remainder i 20))))))

(define (holds-at? size)
  (let* ((text (counting size))
         (half (quotient size 2))
         (front (substring text 0 half))
         (back (substring text half size))
         (items (string->list text)))
    (and (equal? items (append (string->list front) (string->list back)))
         (string=? text (string-append front back) (string-append front "" back) (string-copy text))
         (equal? text (apply string-append (map string items)))
         (string<? text (string-append text "a"))
         (string>? (string-append front "\x10000;") text)
         (string<=? front text)
         (not (equal? (string-append text "a") (string-append text "b"))))))

(show (map holds-at? '(0 1 2 3 4 5 7 8 9 16 17 63 64 65 99 100 129 300)))

;; A symbol and an output port keep what the string was when they got it.
(define name (string-copy "frog"))
(define symbol (string->symbol name))
(define out (open-output-string))
(display name out)
(string-set! name 0 #\g)
(display name out)
(show symbol (eq? symbol 'frog) (get-output-string out))

(define wide
  (let ((out (open-output-string)))
    (write (string->symbol "λé") out)
    (write-char #\ü out)
    (write "ß" out)
    (get-output-string out)))
(show (string-length wide) wide)

;; The table of symbols grows.
(define (numbered i) (string->symbol (string-append "n" (number->string i))))
(define symbols (do ((i 0 (+ i 1)) (all '() (cons (numbered i) all))) ((= i 300) (reverse all))))
(show (do ((i 0 (+ i 1)) (rest symbols (cdr rest)))
          ((or (null? rest) (not (eq? (car rest) (numbered i)))) i))
      (eq? (numbered 7) 'n7)
      (symbol->string (numbered 299))
      (eq? (string->symbol "") (string->symbol "")))

(show (map string->number '("0" "007" "999999999" "1000000000" "1073741824" "" "12a" "/" ":" "-5"))
      (map number->string '(0 9 10 -1 1073741823 -1073741824))
      (number->string -255 2)
      (string->number "101" 2))

(show (vector) (vector 1) (vector 1 'a "b" #\c)
      (vector 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16)
      (vector 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17)
      (let ((a 1) (b 2) (made 3)) (vector b made a))
      (equal? (vector 1 (vector "a")) (vector 1 (vector "a")))
      (equal? (vector 1) (vector 1 2))
      (equal? (vector) ""))
