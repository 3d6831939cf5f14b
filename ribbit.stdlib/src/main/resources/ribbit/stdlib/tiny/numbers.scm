;;; Integers are the host's own, and may wrap around. Also numbers as text (R4RS 6.5.6).

(export number->string string->number)

(define-inline (integer? value) (small-integer? value))

(define-as-primitive (add a b) ##+)
(define-as-primitive (subtract a b) ##-)
(define-as-primitive (multiply a b) ##*)
(define-as-primitive (divide a b) ##quotient)
(define-as-primitive (less-than? a b) ##<)
(define (remainder a b) (small-remainder a b))

(define (root-to-start-from number) number)

(define-inline (last-digit number radix) (abs (remainder number radix)))

(define (number->string number (radix 10))
  (codes->string (prepend-digits number radix '())))

;; Adds lower-case digits, each times `sign`, to `total`. Gives #f if there are none, if one is not
;; a digit, or if the result wraps around.
(define (parse-digits characters radix sign total)
  (and (pair? characters)
       (let* ((digit (- (char->integer (car characters))
                        (cond ((char-numeric? (car characters)) (code #\0))
                              ((char-lower-case? (car characters)) letter-offset)
                              (else (- radix)))))
              (longer (+ (* total radix) (* sign digit))))
         (and (< digit radix)
              (same? (quotient longer radix) total)
              (if (null? (cdr characters))
                  longer
                  (parse-digits (cdr characters) radix sign longer))))))

;; `seen` has #t once there has been an exactness prefix, and #f once there has been a radix.
(define (parse-number characters radix seen)
  (and (not (null? characters))
       (let ((first (char->integer (car characters)))
             (rest (cdr characters)))
         (cond ((same? first (code #\-)) (parse-digits rest radix -1 0))
               ((same? first (code #\+)) (parse-digits rest radix 1 0))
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
               (else (parse-digits characters radix 1 0))))))

(define (string->number text (radix 10))
  (parse-number (map-one char-downcase (string->list text)) radix '()))
