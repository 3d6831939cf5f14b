;;; The other ways to write an exact integer (R4RS 7.1.1), such as 8/2, #e1.5e3 and #e15##.
;;; Each procedure takes lower-case characters, and gives #f for any other number or text.

;; A longer numeral is still read, if it is written out.
(define largest-exponent 100000)

;; Returns the rest of the characters from the first that has one of the codes, or #f.
(define (from-any codes characters)
  (and (pair? characters)
       (if (search-same (char->integer (car characters)) codes)
           characters
           (from-any codes (cdr characters)))))

;; Returns the characters before one of their tails, or all of them for #f.
(define (up-to tail characters)
  (if tail (take characters (- (count-items characters) (count-items tail))) characters))

(define (exact-quotient dividend divisor)
  (and dividend
       divisor
       (not (zero? divisor))
       (zero? (remainder dividend divisor))
       (divide dividend divisor)))

;; With the prefix #e, the last digits may be written as #, which counts as 0.
(define (parse-padded characters radix sign has-prefix)
  (let* ((padding (and has-prefix (from-any `(,(code #\#)) characters)))
         (number (parse-digits (up-to padding characters) radix sign 0)))
    (fold (lambda (number character)
            (and number (same? (char->integer character) (code #\#)) (multiply number radix)))
          number
          (or padding '()))))

(define (parse-exponent characters)
  (let* ((sign (and (pair? characters) (char->integer (car characters))))
         (is-negative (same? sign (code #\-)))
         (size (parse-digits (if (or is-negative (same? sign (code #\+))) (cdr characters) characters)
                             10 1 0)))
    (and size (not (less-than? largest-exponent size)) (if is-negative (- size) size))))

(define (parse-decimal characters sign)
  (let* ((suffix (from-any `(,(code #\e) ,(code #\s) ,(code #\f) ,(code #\d) ,(code #\l)) characters))
         (exponent (if suffix (parse-exponent (cdr suffix)) 0))
         (mantissa (up-to suffix characters))
         (point (from-any `(,(code #\.)) mantissa))
         (fraction (if point (cdr point) '()))
         (digits (parse-padded (append-two (up-to point mantissa) fraction) 10 sign #t)))
    (and exponent
         digits
         (let ((scale (- exponent (count-items fraction))))
           (if (negative? scale)
               (exact-quotient digits (expt 10 (- scale)))
               (multiply digits (expt 10 scale)))))))

(define (parse-exact-notation characters radix sign has-prefix)
  (let ((slash (from-any `(,(code #\/)) characters)))
    (cond (slash (exact-quotient (parse-padded (up-to slash characters) radix sign has-prefix)
                                 (parse-padded (cdr slash) radix 1 has-prefix)))
          ((not has-prefix) #f)
          ((same? radix 10) (parse-decimal characters sign))
          (else (parse-padded characters radix sign has-prefix)))))
