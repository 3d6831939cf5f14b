;;; Numbers as text (R4RS 6.5.6).

(export number->string string->number)

;; The code of a letter that is a digit, less that digit.
(define letter-offset (- (code #\a) 10))

;; Puts the codes of a number's digits before `codes`. The number itself is never negated, since
;; the least integer has no opposite.
(define (prepend-digits number radix codes)
  (let* ((digit (if-checked (* (if (negative? number) -1 1) (small-remainder number radix))
                            (abs (remainder number radix))))
         (longer (cons (+ digit (if (< digit 10) (code #\0) letter-offset)) codes))
         (rest (quotient number radix)))
    (cond ((not (zero? rest)) (prepend-digits rest radix longer))
          ((negative? number) (cons (code #\-) longer))
          (else longer))))

;; `if-big` gives the codes for one of the library's own big integers.
(define-syntax digits-of
  (syntax-rules ()
    ((_ number radix if-big)
     (if-checked (if-host-has-big-integers
                  (##integer->codes number radix)
                  (if (if-feature big-integers (big-integer? number) #f)
                      if-big
                      (prepend-digits number radix '())))
                 (prepend-digits number radix '())))))

(define-inline (number->codes number radix)
  (digits-of number radix (big-integer->codes number radix)))

(define (number->string number (radix 10))
  (codes->string (number->codes number radix)))

;; Adds lower-case digits, each times `sign`, to `total`. Gives #f if there are none, if one is not
;; a digit, or if a small result wraps around.
(define (parse-digits characters radix sign total)
  (and (not (null? characters))
       (let* ((character (car characters))
              (digit (- (char->integer character)
                        (cond ((char-numeric? character) (code #\0))
                              ((char-lower-case? character) letter-offset)
                              (else (- radix)))))
              (longer (add (multiply total radix) (* sign digit))))
         (and (< digit radix)
              (if-checked #t (same? (quotient longer radix) total))
              (if (null? (cdr characters))
                  longer
                  (parse-digits (cdr characters) radix sign longer))))))

;; The tiny build takes only plain digits.
(define-inline (parse-magnitude characters radix sign seen)
  (if-checked (or (parse-digits characters radix sign 0)
                  (parse-exact-notation characters radix sign (memq #t seen)))
              (parse-digits characters radix sign 0)))

;; `seen` has #t once there has been an exactness prefix, and #f once there has been a radix.
(define (parse-number characters radix seen)
  (and (not (null? characters))
       (let ((first (char->integer (car characters)))
             (rest (cdr characters)))
         (cond ((same? first (code #\-)) (parse-magnitude rest radix -1 seen))
               ((same? first (code #\+)) (parse-magnitude rest radix 1 seen))
               ((and (same? first (code #\#)) (pair? rest))
                (let* ((prefix (char->integer (car rest)))
                       (is-exactness (same? prefix (code #\e)))
                       (chosen (cond ((same? prefix (code #\x)) 16)
                                     ((same? prefix (code #\d)) 10)
                                     ((same? prefix (code #\o)) 8)
                                     ((same? prefix (code #\b)) 2)
                                     (is-exactness radix)
                                     (else 0))))
                  (and (not (memv is-exactness seen))
                       (parse-number (cdr rest) chosen (cons is-exactness seen)))))
               (else (parse-magnitude characters radix 1 seen))))))

(define (string->number text (radix 10))
  (parse-number (map-one char-downcase (string->list text)) radix '()))

;;; Checks

(define (a-radix value who)
  (if (and (small-integer? value) (< 1 value) (< value 37))
      value
      (expected (words "a radix from 2 to 36") value who)))

(define-checked (number->string (number an-integer) (radix a-radix 10))
  (codes->string (number->codes number radix)))

(define-checked (string->number (text a-string) (radix a-radix 10))
  (parse-number (map-one char-downcase (string->list text)) radix '()))

(public (define-shortcuts number->string
          ((number) (codes->string (decimal-codes (an-integer number 'number->string))))))

;; Needs no division of big integers.
(define (decimal-codes number)
  (digits-of number 10 (big-integer->decimal number)))
