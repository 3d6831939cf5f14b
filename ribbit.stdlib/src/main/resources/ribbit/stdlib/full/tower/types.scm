;;; The kinds of number, and their predicates. Inside the library, integer? means an exact one.
;;;
;;; An exact number has one form: a ratio is in its lowest terms and is no integer, and a rib of the
;;; complex kind has an imaginary part that is not the exact 0.

(export exact-integer? finite? infinite? nan?)

(define-type float? float-tag 50 private)
(define-type ratio? ratio-tag 51 private)
(define-type nonreal? complex-tag 52 private)

(cond-expand ((not ieee-float) (define-inline (float? value) #f)))

(define-syntax if-beyond-integers
  (syntax-rules ()
    ((_ then otherwise) (if-feature (or tag/50 tag/51 tag/52) then otherwise))))

(define-inline (beyond-integers? value) (if-beyond-integers (is-beyond-integers? value) #f))

(define (is-beyond-integers? value)
  (or (float? value) (ratio? value) (nonreal? value)))

(define-inline (either-float? a b) (or (float? a) (float? b)))
(define-inline (either-nonreal? a b) (or (nonreal? a) (nonreal? b)))

;; Gives the result, unless -f- has taken away the kind of number that it is.
(define-syntax needing
  (syntax-rules ()
    ((_ feature (who operand ...) result)
     (if-feature feature result (no-such-number 'feature who (list operand ...))))))

(define (no-such-number feature who operands)
  (begin-report who)
  (say (words "the result needs the feature "))
  (say feature)
  (say (words ": "))
  (show (cons who operands))
  (end-report))

(define-inline (number? value) (if (beyond-integers? value) #t (integer? value)))
(define (complex? value) (number? value))
(define (real? value) (if (nonreal? value) #f (number? value)))
(define (rational? value) (if (float? value) (finite? value) (real? value)))
(define (exact-integer? value) (integer? value))

(define-inline (whole? value)
  (if (float? value) (and (finite? value) (whole-float? value)) (integer? value)))

;; Defines a test that holds for a number if it does for a float among its parts.
(define-syntax define-float-test
  (syntax-rules ()
    ((_ (name x) test)
     (define (name x)
       (cond ((float? x) test)
             ((nonreal? x) (or (name (real-part x)) (name (imag-part x))))
             (else #f))))))

(define-float-test (inexact? x) #t)
(define-float-test (nan? x) (not (##float-compare x x)))
(define-float-test (infinite? x) (zero? (##float-compare (float-abs x) +inf.0)))

(define (exact? z) (not (inexact? z)))
(define (finite? z) (not (or (nan? z) (infinite? z))))

(define (same-number? a b)
  (and (##rib? b)
       (same? (##field2 a) (##field2 b))
       (if (float? a)
           (if (nan? a) (nan? b) (and (zero? (##float-compare a b)) (same? (has-sign? a) (has-sign? b))))
           (and (eqv? (##field0 a) (##field0 b)) (eqv? (##field1 a) (##field1 b))))))

;; The accelerator of a host without floats need not know these kinds.
(cond-expand
 ((and (primitive ##equivalent?) (not (primitive ##integer->float)))
  (define-inline (equivalent? a b)
    (if (beyond-integers? a) (same-number? a b) (##equivalent? a b)))))

(define-types
  (a-number number? "a number")
  (no-nonreal real? "a real number")
  (no-fraction whole? "an integer")
  (a-finite-number finite? "a finite number"))

(define-inline (check-exactness value who)
  (if (beyond-integers? value) (expected (words "an exact integer") value who)))

(define (check-real value who) (no-nonreal (a-number value who) who))
(define (check-integer value who) (no-fraction (a-number value who) who))

(define a-real (if-can-make complex-tag check-real a-number))
(define an-integer (if-beyond-integers check-integer a-number))

(define-inline (a-rational value who)
  (if (float? value) (a-finite-number value who) (a-real value who)))

(public (define-inline (integer? value) (whole? value)))

(define-each-checked (finite? infinite? nan?) (z a-number))
