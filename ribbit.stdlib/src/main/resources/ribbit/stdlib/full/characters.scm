;;; The classes and cases of characters (R4RS 6.6), and the checks on them.
;;;
;;; These tables know the case of the Latin, Greek, Cyrillic and Armenian alphabets, and letters by
;;; block. Those of r7rs/unicode.scm are whole, and much larger.

(define (scalar-value? number)
  (and (<= 0 number)
       (< number #x110000)
       (or (< number #xd800) (< #xdfff number))))

(define-inline (in-range? number first last)
  (and (< (- first 1) number) (< number (+ last 1))))

(define-inline (digit? number) (in-range? number (code #\0) (code #\9)))
(define-inline (small-letter? number) (in-range? number (code #\a) (code #\z)))

;; Identifiers and numerals fold only these letters.
(define (ascii-lower-case number)
  (if (in-range? number (code #\A) (code #\Z)) (+ number case-distance) number))

;; Each row is the first and last capital of a run, and the distance to the small letters. Where
;; that is 1, capitals and small letters take turns.
(define capitals
  '(#x41 #x5a 32  #xc0 #xd6 32  #xd8 #xde 32
    #x100 #x12e 1  #x132 #x136 1  #x139 #x147 1  #x14a #x176 1  #x178 #x178 -121  #x179 #x17d 1
    #x218 #x21a 1
    #x386 #x386 38  #x388 #x38a 37  #x38c #x38c 64  #x38e #x38f 63  #x391 #x3a1 32  #x3a3 #x3ab 32
    #x400 #x40f 80  #x410 #x42f 32  #x460 #x480 1  #x48a #x4be 1  #x4d0 #x52e 1
    #x531 #x556 48  #x1e00 #x1e94 1  #x1ea0 #x1efe 1))

(define sharp-s #xdf)
(define final-sigma #x3c2)

;; With a direction of 1, gives the small letter of a capital; with -1, the capital of a small one.
(define (change-case number direction)
  (let search ((rows capitals))
    (if (null? rows)
        number
        (let* ((distance (caddr rows))
               (other (+ number (* direction distance)))
               (capital (if (same? direction 1) number other)))
          (if (and (<= (car rows) capital)
                   (<= capital (cadr rows))
                   (or (not (same? distance 1))
                       (zero? (small-remainder (- capital (car rows)) 2))))
              other
              (search (cdddr rows)))))))

(define (lower-case number)
  (if (< number 128) (ascii-lower-case number) (change-case number 1)))

(define (upper-case number)
  (cond ((small-letter? number) (- number case-distance))
        ((< number 128) number)
        (else (change-case (if (same? number final-sigma) (+ number 1) number) -1))))

(define (fold-case number)
  (lower-case (if (same? number final-sigma) (+ number 1) number)))

(define (folded-order a b)
  (integer-order (fold-case a) (fold-case b)))

(define (folded-character-order a b)
  (folded-order (char->integer a) (char->integer b)))

;; A set is the sorted list of the codes at which it starts and stops.
(define (in-set? number edges)
  (and (pair? edges)
       (<= (car edges) number)
       (or (< number (cadr edges)) (in-set? number (cddr edges)))))

(define letters
  '(#x41 #x5b #x61 #x7b #xaa #xab #xb5 #xb6 #xba #xbb #xc0 #xd7 #xd8 #xf7 #xf8 #x2c2
    #x386 #x1680 #x1681 #x2000 #x2c00 #x2e00 #x3041 #x3200 #x3400 #xd800 #xf900 #xfe00
    #x10000 #x1d000 #x20000 #x323b0))

(define spaces
  '(9 14 32 33 #x85 #x86 #xa0 #xa1 #x1680 #x1681 #x2000 #x200b #x2028 #x202a #x202f #x2030
    #x205f #x2060 #x3000 #x3001))

(define-inline (is-numeric? number) (digit? number))
(define-inline (is-alphabetic? number) (in-set? number letters))
(define-inline (is-upper-case? number) (not (same? number (lower-case number))))

(define-inline (is-lower-case? number)
  (or (same? number sharp-s) (not (same? number (upper-case number)))))

;; The characters that are written by name.
(define character-names
  '((space . 32) (newline . 10) (tab . 9) (return . 13) (page . 12) (null . 0) (nul . 0)
    (alarm . 7) (backspace . 8) (escape . 27) (delete . 127) (linefeed . 10)))

;;; The public procedures

(define-syntax define-on-code
  (syntax-rules ()
    ((_ (name number) body)
     (define-checked (name (character a-character))
       (let ((number (char->integer character))) body)))))

(define-on-code (char->integer number) number)
(define-on-code (char-numeric? number) (is-numeric? number))
(define-on-code (char-upcase number) (integer->char (upper-case number)))
(define-on-code (char-downcase number) (integer->char (lower-case number)))
(define-on-code (char-upper-case? number) (is-upper-case? number))
(define-on-code (char-lower-case? number) (is-lower-case? number))
(define-on-code (char-alphabetic? number) (is-alphabetic? number))
(define-on-code (char-whitespace? number) (in-set? number spaces))

(define-checked (integer->char number)
  (use-feature wide-text)
  (if (and (small-integer? number) (scalar-value? number))
      (integer->char number)
      (expected (words "a Unicode scalar value") number 'integer->char)))

(define-each-checked (char=? char<? char>? char<=? char>=?
                      char-ci=? char-ci<? char-ci>? char-ci<=? char-ci>=?)
  (first a-character) (others a-character ...))

(define-binary-shortcuts a-character char=? char<? char>? char<=? char>=?)
