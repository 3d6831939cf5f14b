;;; The four operations and the comparisons, on any two numbers. The accelerators come here with what
;;; they cannot do.

(export square)

;; Two integers pass every check but that of a divisor.
(define-syntax by-kind
  (syntax-rules (check-division)
    ((_ (check-division a b who) for-integers for-others)
     (begin (check-division a b 'who)
            (if-beyond-integers (if (are-integers? a b) for-integers for-others) for-integers)))
    ((_ (check a b who) for-integers for-others)
     (if-beyond-integers (if (are-integers? a b) for-integers (begin (check a b 'who) for-others))
                         (begin (check a b 'who) for-integers)))))

(define (are-integers? a b) (and (integer? a) (integer? b)))

(define-syntax on-others
  (syntax-rules ()
    ((_ (a b) for-complex primitive for-ratios)
     (cond ((either-nonreal? a b) for-complex)
           ((either-float? a b) (primitive (->float a) (->float b)))
           (else (if-can-make ratio-tag for-ratios #f))))))

(define (add-others a b)
  (on-others (a b) (add-nonreal a b) ##float-add (add-fractions add a b)))

(define (subtract-others a b)
  (on-others (a b) (subtract-nonreal a b) ##float-subtract (add-fractions subtract a b)))

(define (multiply-others a b)
  (on-others (a b) (multiply-nonreal a b) ##float-multiply (multiply-fractions a b)))

(define (divide-numbers a b)
  (if (are-floats? a b)
      (##float-divide a b)
      (begin (check-division a b '/)
             (cond ((either-nonreal? a b) (divide-complex a b))
                   ((either-float? a b) (##float-divide (->float a) (->float b)))
                   (else (fraction (cross a b) (cross b a)))))))

(define-inline (are-floats? a b)
  (if-feature optimize/smallest #f (and (float? a) (float? b))))

;; Subtracting from 0 would give a zero the wrong sign.
(define-inline (negate z)
  (if (beyond-integers? z) (multiply -1 z) (subtract 0 z)))

(define (square z) (multiply z z))

;; Of 0.0 and -0.0, subtraction makes 0.0.
(define (abs x)
  (if-can-make float-tag
               (if (less-than? 0 x) x (subtract 0 x))
               (if (less-than? x 0) (subtract 0 x) x)))

;;; Comparison

;; Gives a small integer with the sign of a - b, or #f if they have no order.
(define (compare-others a b who)
  (cond ((either-nonreal? a b)
         (if (same? who '=)
             (and (equal-to? (real-part a) (real-part b)) (equal-to? (imag-part a) (imag-part b)) 0)
             (compare-others (a-real a who) (a-real b who) who)))
        ((either-float? a b) (compare-with-float a b))
        (else (compare-fractions a b))))

(define (compare-fractions a b)
  (big-compare (cross a b) (cross b a)))

;; Rounding keeps the order of numbers, but may make them equal.
(define (compare-with-float a b)
  (let ((order (##float-compare (->float a) (->float b))))
    (cond ((or (not (zero? order)) (and (float? a) (float? b))) order)
          ((infinite? a) (##float-compare a 0.))
          ((infinite? b) (##float-compare 0. b))
          (else (compare-fractions a b)))))

;; Gives the chosen one of two numbers, inexact if either is. No comparison chooses NaN for `b`.
(define-inline (extreme is-second a b)
  (if (either-float? a b) (->float (if (or is-second (nan? b)) b a)) (if is-second b a)))

(define (max first . others)
  (fold first others (lambda (a b) (extreme (less-than? a b) a b))))

(define (min first . others)
  (fold first others (lambda (a b) (extreme (less-than? b a) a b))))

;;; The public procedures

;; Starting a sum from 0 would make -0.0 into 0.0.
(define-checked (+ (numbers anything ...))
  (if (if-can-make float-tag (pair? numbers) #f)
      (fold (a-number (car numbers) '+) (cdr numbers) add)
      (fold 0 numbers add)))

(define-checked (- first (others anything ...))
  (if (null? others) (negate first) (fold first others subtract)))

(define-inline (add-to-nothing z) (if (beyond-integers? z) z (add 0 z)))

(public (define-folding + add (add-to-nothing))
        (define-folding - subtract (negate))
        (define-inline (zero? z)
          (if (beyond-integers? z)
              (equal-to? z 0)
              (zero? (if (small-integer? z) z (a-number z 'zero?))))))

(define-checked (square (z a-number)))
(define-checked (abs (x a-real)))
(define-checked (positive? (x a-real)) (less-than? 0 x))
(define-checked (negative? (x a-real)) (less-than? x 0))
(define-each-checked (max min) (first a-real) (others a-real ...))
