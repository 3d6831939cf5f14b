;;; Arithmetic on integers (R4RS 6.5.5).
;;;
;;; Inside the library, + - * < and their like are the host's, for counts and character codes.
;;; Users' numbers go through add, subtract, multiply, divide, remainder and less-than?, which each
;;; build defines.

(export number? complex? real? rational? integer? exact? inexact?
        = < > <= >= zero? positive? negative? odd? even? max min
        + * - / abs quotient remainder modulo gcd lcm floor ceiling truncate round)
(export-optional numerator denominator rationalize sqrt expt
                 real-part imag-part magnitude inexact->exact)

(define number? integer?)
(define complex? integer?)
(define real? integer?)
(define rational? integer?)
(define exact? integer?)
(define (inexact? number) #f)

(define-comparisons integer-order = < > <= >=)
(define-comparison-shortcuts begin = < > <= >=)

(define-inline (zero? number) (same? number 0))
(define-inline (positive? number) (##< 0 number))
(define-inline (negative? number) (##< number 0))

;; Returns a procedure of any number of arguments. With fewer than two, `unit` comes first.
(define (folding binary unit)
  (lambda numbers
    (if (and (pair? numbers) (pair? (cdr numbers)))
        (fold (car numbers) (cdr numbers) binary)
        (fold unit numbers binary))))

(define + (folding ##+ 0))
(define * (folding ##* 1))
(define - (folding ##- 0))
(define / (folding quotient 1))

(define-folding + ##+ (##+ 0))
(define-folding * ##* (##* 1))
(define-folding - ##- (##- 0))
(define-folding / ##quotient (##quotient 1))

(define-as-primitive (quotient dividend divisor) ##quotient)

(define (small-remainder dividend divisor)
  (- dividend (* divisor (quotient dividend divisor))))

(define (even? number) (zero? (remainder number 2)))
(define (odd? number) (not (even? number)))

(define (max first . others)
  (fold first others (lambda (a b) (if (less-than? a b) b a))))

(define (min first . others)
  (fold first others (lambda (a b) (if (less-than? a b) a b))))

(define (abs number)
  (if (less-than? number 0) (subtract 0 number) number))

(define (modulo dividend divisor)
  (let ((left (remainder dividend divisor)))
    (if (if (less-than? divisor 0) (less-than? 0 left) (less-than? left 0))
        (add left divisor)
        left)))

(define (gcd-two a b)
  (if (zero? b) (abs a) (gcd-two b (remainder a b))))

(define (lcm-two a b)
  (if (zero? a) a (abs (multiply a (divide b (gcd-two a b))))))

(define gcd (folding gcd-two 0))
(define lcm (folding lcm-two 1))

(define floor identity)
(define ceiling identity)
(define truncate identity)
(define round identity)
(define numerator identity)
(define real-part identity)
(define inexact->exact identity)
(define magnitude abs)
(define (denominator number) 1)
(define (imag-part number) 0)

;; The integer nearest to zero that is within `tolerance` of `number`.
(define (rationalize number tolerance)
  (let ((slack (abs tolerance)))
    (subtract number (max (subtract 0 slack) (min number slack)))))

;; Newton's method, from a root that is not too small. It rounds down, and no sum can overflow.
(define (improve-root root number)
  (let ((partner (if (zero? root) root (divide number root))))
    (if (less-than? partner root)
        (improve-root (add partner (divide (subtract root partner) 2)) number)
        root)))

(define (sqrt number)
  (improve-root (root-to-start-from number) number))

;; A negative exponent gives an integer only for the bases 1 and -1, which are their own inverses.
(define (expt base exponent)
  (if (zero? exponent)
      1
      (let ((root (expt base (divide exponent 2))))
        (multiply (multiply root root) (if (even? exponent) 1 base)))))
;; The code of a letter that is a digit, less that digit.
(define letter-offset (- (code #\a) 10))

;; Puts the codes of a small integer's digits before `codes`. The number itself is never negated,
;; since the least integer has no opposite.
(define (prepend-digits number radix codes)
  (let* ((digit (last-digit number radix))
         (longer (cons (+ digit (if (< digit 10) (code #\0) letter-offset)) codes))
         (rest (quotient number radix)))
    (cond ((not (zero? rest)) (prepend-digits rest radix longer))
          ((negative? number) (cons (code #\-) longer))
          (else longer))))
