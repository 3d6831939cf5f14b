;;; Arithmetic (R4RS 6.5.5). Every number is an exact integer.
;;;
;;; Inside the library, + - * < and their like are the host's, for counts and character codes.
;;; Users' numbers go through add, subtract and so on, which in the checked build have no limit.

(export number? complex? real? rational? integer? exact? inexact?
        = < > <= >= zero? positive? negative? odd? even? max min
        + * - / abs quotient remainder modulo gcd lcm floor ceiling truncate round)
(export-optional numerator denominator rationalize sqrt expt
                 real-part imag-part magnitude inexact->exact)

(define-inline (small-integer? value) (not (##rib? value)))

(define-inline (integer? value)
  (if-checked (or (small-integer? value) (if-feature big-integers (big-integer? value) #f))
              (small-integer? value)))

(define number? integer?)
(define complex? integer?)
(define real? integer?)
(define rational? integer?)
(define exact? integer?)
(define (inexact? number) #f)

;;; An order is a procedure that says how its first argument stands to its second.

(define less 0)
(define equal 1)
(define greater 2)

(define (integer-order a b)
  (cond ((##< a b) less)
        ((##< b a) greater)
        (else equal)))

;; Returns a test that each argument does, or does not, stand in that way to the next.
(define (comparison order outcome wanted)
  (lambda (first . others) (each-stands? first others order outcome wanted)))

(define (each-stands? left others order outcome wanted)
  (or (null? others)
      (and (same? (same? (order left (car others)) outcome) wanted)
           (each-stands? (car others) (cdr others) order outcome wanted))))

(define-syntax define-comparisons
  (syntax-rules ()
    ((_ order equal-to less-than greater-than at-most at-least)
     (begin (define equal-to (comparison order equal #t))
            (define less-than (comparison order less #t))
            (define greater-than (comparison order greater #t))
            (define at-most (comparison order greater #f))
            (define at-least (comparison order less #f))))))

;; Makes comparisons of two values into primitive calls on their integer keys.
(define-syntax define-comparison-shortcuts
  (syntax-rules ()
    ((_ key equal-to less-than greater-than at-most at-least)
     (begin (define-shortcuts equal-to ((a b) (same? (key a) (key b))))
            (define-shortcuts less-than ((a b) (##< (key a) (key b))))
            (define-shortcuts greater-than ((a b) (##< (key b) (key a))))
            (define-shortcuts at-most ((a b) (not (##< (key b) (key a)))))
            (define-shortcuts at-least ((a b) (not (##< (key a) (key b)))))))))

;; A procedure of any number of arguments, which answers two of them at once.
(define-syntax mostly-binary
  (syntax-rules ()
    ((_ general (a b) binary)
     (if-quick (let ((for-others general))
                 (lambda arguments
                   (if (has-two? arguments)
                       (let ((a (car arguments)) (b (cadr arguments))) binary)
                       (apply-list for-others arguments))))
               general))))

(define-inline (has-two? items)
  (and (pair? items) (pair? (cdr items)) (null? (cddr items))))

(define = (mostly-binary (comparison integer-order equal #t) (a b) (same? a b)))
(define < (mostly-binary (comparison integer-order less #t) (a b) (##< a b)))
(define > (mostly-binary (comparison integer-order greater #t) (a b) (##< b a)))
(define <= (comparison integer-order greater #f))
(define >= (comparison integer-order less #f))
(define-comparison-shortcuts begin = < > <= >=)

(define-inline (zero? number) (same? number 0))
(define-inline (positive? number) (##< 0 number))
(define-inline (negative? number) (##< number 0))

;; Returns a procedure of any number of arguments. With fewer than two, `unit` comes first.
(define (folding binary unit)
  (lambda numbers
    (if (or (null? numbers) (null? (cdr numbers)))
        (fold binary unit numbers)
        (fold binary (car numbers) (cdr numbers)))))

(define + (mostly-binary (folding ##+ 0) (a b) (##+ a b)))
(define * (folding ##* 1))
(define - (mostly-binary (folding ##- 0) (a b) (##- a b)))
(define / (folding quotient 1))

(define-folding + ##+ 0)
(define-folding * ##* 1)
(define-folding - ##- 0)
(define-folding / ##quotient 1)

(define-as-primitive (quotient dividend divisor) ##quotient)

(cond-expand
 ((not checked)
  (define-as-primitive (add a b) ##+)
  (define-as-primitive (subtract a b) ##-)
  (define-as-primitive (multiply a b) ##*)
  (define-as-primitive (divide a b) ##quotient)
  (define-as-primitive (less-than? a b) ##<)))

(define (small-remainder dividend divisor)
  (- dividend (* divisor (quotient dividend divisor))))

(define remainder (if-checked checked-remainder (lambda (a b) (small-remainder a b))))

(define (even? number) (zero? (remainder number 2)))
(define (odd? number) (not (even? number)))

(define (max first . others)
  (fold (lambda (a b) (if (less-than? a b) b a)) first others))

(define (min first . others)
  (fold (lambda (a b) (if (less-than? a b) a b)) first others))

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

(define (floor number) number)
(define ceiling floor)
(define truncate floor)
(define round floor)
(define numerator floor)
(define real-part floor)
(define inexact->exact floor)
(define magnitude abs)
(define (denominator number) 1)
(define (imag-part number) 0)

;; The integer nearest to zero that is within `tolerance` of `number`.
(define (rationalize number tolerance)
  (let ((slack (abs tolerance)))
    (cond ((less-than? slack number) (subtract number slack))
          ((less-than? number (subtract 0 slack)) (add number slack))
          (else 0))))

;; Newton's method, from a root that is not too small. It rounds down, and no sum can overflow.
(define (improve-root root number)
  (let ((partner (if (zero? root) root (divide number root))))
    (if (less-than? partner root)
        (improve-root (add partner (divide (subtract root partner) 2)) number)
        root)))

;; Starts from the root of the upper digits. Each step then doubles how many digits are right.
(define (estimate-root number scale)
  (let* ((square (multiply scale scale))
         (upper (divide number square)))
    (if (less-than? square upper)
        (estimate-root number square)
        (multiply (add (sqrt upper) 1) scale))))

(cond-expand
 ((and optimize/smallest (not checked))
  (define (sqrt number) (improve-root number number)))
 (else
  (define (sqrt number)
    (improve-root (if (less-than? number 16) number (estimate-root number 2)) number))))

;; A negative exponent gives an integer only for the bases 1 and -1, which are their own inverses.
(define (expt base exponent)
  (if (zero? exponent)
      1
      (let ((root (expt base (divide exponent 2))))
        (multiply (multiply root root) (if (even? exponent) 1 base)))))
