;;; Numbers as text (R4RS 6.5.6 and 7.1.1). Each parser takes a list of lower-case codes, and gives
;;; #f for what is not an exact integer. tower/ has the notations of other numbers.

(export number->string string->number)

(define-inline (last-digit number radix)
  (* (if (negative? number) -1 1) (small-remainder number radix)))

;; Adds digits, each times `sign`, to `total`. There must be at least one.
(define (parse-digits codes radix sign total)
  (and (not (null? codes))
       (let ((digit (cond ((digit? (car codes)) (- (car codes) (code #\0)))
                          ((small-letter? (car codes)) (- (car codes) letter-offset))
                          (else radix))))
         (and (< digit radix)
              (let ((longer (add (multiply total radix) (* sign digit))))
                (if (null? (cdr codes)) longer (parse-digits (cdr codes) radix sign longer)))))))

;; May answer at once for the commonest numerals, or else gives #f.
(define-inline (parse-decimal-digits codes) #f)

(for-speed
 (define-inline (parse-decimal-digits codes) (parse-digits codes 10 1 0)))

(define (parse-magnitude codes radix sign seen)
  (or (parse-digits codes radix sign 0)
      (parse-exact-notation codes radix sign (memq #t seen))))

;; `seen` has #t once there has been an exactness prefix, and #f once there has been a radix.
(define (parse-number codes radix seen)
  (and (not (null? codes))
       (let ((first (car codes))
             (rest (cdr codes)))
         (cond ((same? first (code #\-)) (parse-magnitude rest radix -1 seen))
               ((same? first (code #\+)) (parse-magnitude rest radix 1 seen))
               ((and (same? first (code #\#)) (pair? rest))
                (let ((is-exactness (same? (car rest) (code #\e))))
                  (and (not (memq is-exactness seen))
                       (parse-number (cdr rest)
                                     (if is-exactness radix (radix-of (car rest)))
                                     (cons is-exactness seen)))))
               (else (parse-magnitude codes radix 1 seen))))))

;; No digit is below the radix 0.
(define (radix-of letter)
  (cond ((same? letter (code #\x)) 16)
        ((same? letter (code #\d)) 10)
        ((same? letter (code #\o)) 8)
        ((same? letter (code #\b)) 2)
        (else 0)))

;;; The other ways to write an exact integer, such as 8/2, #e1.5e3 and #e15##

;; A longer numeral is still read, if it is written out.
(define largest-exponent 100000)

;; Returns the rest of the codes from the first that is one of those wanted, or #f.
(define (from-any wanted codes)
  (and (pair? codes)
       (if (memq (car codes) wanted) codes (from-any wanted (cdr codes)))))

;; Returns the codes before one of their tails, or all of them for #f.
(define (up-to tail codes)
  (if tail (take codes (- (count-items codes) (count-items tail))) codes))

(define (exact-quotient dividend divisor)
  (and dividend
       divisor
       (not (zero? divisor))
       (zero? (remainder dividend divisor))
       (divide dividend divisor)))

;; With the prefix #e, the last digits may be written as #, which counts as 0.
(define (parse-padded codes radix sign has-prefix)
  (let ((padding (and has-prefix (memq (code #\#) codes))))
    (fold (parse-digits (up-to padding codes) radix sign 0)
          (or padding '())
          (lambda (number next) (and number (same? next (code #\#)) (multiply number radix))))))

(define (parse-exponent codes)
  (let* ((sign (and (pair? codes) (car codes)))
         (is-negative (same? sign (code #\-)))
         (size (parse-digits (if (or is-negative (same? sign (code #\+))) (cdr codes) codes) 10 1 0)))
    (and size (not (less-than? largest-exponent size)) (if is-negative (- size) size))))

(define (parse-decimal codes sign)
  (let* ((suffix (from-any (codes-of "esfdl") codes))
         (exponent (if suffix (parse-exponent (cdr suffix)) 0))
         (mantissa (up-to suffix codes))
         (point (memq (code #\.) mantissa))
         (fraction (if point (cdr point) '()))
         (digits (parse-padded (append-two (up-to point mantissa) fraction) 10 sign #t)))
    (and exponent
         digits
         (let ((scale (- exponent (count-items fraction))))
           (if (negative? scale)
               (exact-quotient digits (expt 10 (- scale)))
               (multiply digits (expt 10 scale)))))))

(define (parse-exact-notation codes radix sign has-prefix)
  (let ((slash (memq (code #\/) codes)))
    (cond (slash (exact-quotient (parse-padded (up-to slash codes) radix sign has-prefix)
                                 (parse-padded (cdr slash) radix 1 has-prefix)))
          ((not has-prefix) #f)
          ((same? radix 10) (parse-decimal codes sign))
          (else (parse-padded codes radix sign has-prefix)))))

;;; The public procedures

(define (a-radix value who)
  (if (and (small-integer? value) (< 1 value) (< value 37))
      value
      (expected (words "a radix from 2 to 36") value who)))

(define-inline (number->codes number radix) (integer->codes number radix))
(define-inline (number->decimal number) (decimal-codes number))

(define-checked (number->string (number a-number) (radix a-radix 10))
  (codes->string (number->codes number radix)))

(define (text->number text radix)
  (let ((codes (sequence->list text)))
    (or (if (same? radix 10) (parse-decimal-digits codes) #f)
        (parse-number (map-one ascii-lower-case codes) radix '()))))

(define-checked (string->number (text a-string) (radix a-radix 10))
  (text->number text radix))

(public (define-shortcuts number->string
          ((number) (codes->string (number->decimal (a-number number 'number->string)))))
        (define-shortcuts string->number
          ((text) (text->number (a-string text 'string->number) 10))))
