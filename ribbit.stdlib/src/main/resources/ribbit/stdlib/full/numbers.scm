;;; Arithmetic on integers of any size, and the public procedures of R4RS 6.5.5. What does not fit
;;; the host's integers goes to big-add and the rest, which are in machine/. R7RS has more kinds of
;;; number, for which tower/ replaces some of these definitions.

(define-inline (integer? value)
  (or (small-integer? value) (big-integer? value)))

;; On any host, a sum of two integers within 500000000 of zero fits, and so does a product of two
;; within 30000.
(define (both-within? a b bound)
  (and (small-integer? a)
       (small-integer? b)
       (zero? (quotient a bound))
       (zero? (quotient b bound))))

;; Makes a check of two operands, and picks the code for their kind. Only tower/ has others.
(define-syntax by-kind
  (syntax-rules ()
    ((_ (check a b who) for-integers for-others) (begin (check a b 'who) for-integers))))

(define-syntax define-operation
  (syntax-rules ()
    ((_ (name a b) who accelerator bound for-integers for-others)
     (define-accelerated (name a b) accelerator
       ((both-within? a b bound) (who a b))
       (by-kind (both-numbers a b who) for-integers for-others)))))

(define (both-numbers a b who)
  (a-number a who)
  (a-number b who))

(define-operation (add a b) + ##add 500000000 (big-add a b) (add-others a b))
(define-operation (subtract a b) - ##subtract 500000000 (big-subtract a b) (subtract-others a b))
(define-operation (multiply a b) * ##multiply 30000 (big-multiply a b) (multiply-others a b))

(define-syntax define-relation
  (syntax-rules ()
    ((_ name relation accelerator)
     (begin
       (define-operation (name a b) relation accelerator 500000000
         (if-can-make big-integer-tag (relation (big-compare a b) 0) (relation a b))
         (let ((order (compare-others a b 'relation)))
           (and order (relation order 0))))
       (define-checked (relation first (others anything (... ...)))
         (cond ((null? others) (a-number first 'relation) #t)
               ((null? (cdr others)) (name first (car others)))
               (else (all-adjacent? name first others))))
       (public (define-shortcuts relation ((a b) (name a b))))))))

;; Looks at every argument, so that a wrong one is found even after the answer is known.
(define (all-adjacent? holds? first others)
  (let ((here (holds? first (car others))))
    (and (or (null? (cdr others)) (all-adjacent? holds? (car others) (cdr others)))
         here)))

(define-relation equal-to? = ##=?)
(define-relation less-than? < ##<?)
(define-relation greater-than? > ##>?)
(define-relation at-most? <= ##<=?)
(define-relation at-least? >= ##>=?)

(define (check-division dividend divisor who)
  (both-numbers dividend divisor who)
  (if (zero? divisor)
      (fail-on who (words "division by zero: ") (cons who (cons dividend (cons 0 '()))))))

(define-accelerated (divide a b) ##divide
  ((and (both-within? a b 500000000) (not (zero? b))) (quotient a b))
  (by-kind (check-division a b quotient) (big-quotient a b) (on-integers divide a b 'quotient)))

(define-accelerated (remainder a b) ##remainder
  ((and (both-within? a b 500000000) (not (zero? b))) (small-remainder a b))
  (by-kind (check-division a b remainder) (big-remainder a b) (on-integers remainder a b 'remainder)))

(define (no-exact-result who operands)
  (fail-on who (words "the result is not an integer and there are no other numbers: ") (cons who operands)))

(define (divide-numbers a b)
  (check-division a b '/)
  (if (zero? (remainder a b))
      (divide a b)
      (no-exact-result '/ (cons a (cons b '())))))

;;; The public procedures

(define (fold-from unit binary first others)
  (if (null? others) (binary unit first) (fold first others binary)))

(define-checked (+ (numbers anything ...)) (fold 0 numbers add))
(define-checked (* (numbers anything ...)) (fold 1 numbers multiply))
(define-checked (- first (others anything ...)) (fold-from 0 subtract first others))
(define-checked (/ first (others anything ...)) (fold-from 1 divide-numbers first others))

(public (define-folding + add (add 0))
        (define-folding * multiply (multiply 1))
        (define-folding - subtract (subtract 0))
        (define-folding / divide-numbers (divide-numbers 1))
        (define-inline (quotient a b) (divide a b))
        (define-inline (remainder a b) (remainder a b))
        (define-inline (zero? number)
          (zero? (if (small-integer? number) number (a-number number 'zero?)))))

(define-checked (modulo dividend divisor)
  (if (or (##rib? dividend) (##rib? divisor) (zero? divisor))
      (check-division dividend divisor 'modulo))
  (modulo dividend divisor))

(define-checked (positive? (number a-number)) (less-than? 0 number))
(define-checked (negative? (number a-number)) (less-than? number 0))

(define-each-checked (number? complex? real? rational?) value)
(define-each-checked (max min) (first a-number) (others a-number ...))
(define-each-checked (gcd lcm) (numbers a-number ...))
(define-checked (rationalize (number a-number) (tolerance a-number)))

(define-each-checked (exact? inexact? odd? even? abs floor ceiling truncate round numerator
                      denominator real-part imag-part magnitude inexact->exact)
  (number a-number))

(define-checked (sqrt (number a-number))
  (let ((root (sqrt number)))
    (if (equal-to? (multiply root root) number)
        root
        (no-exact-result 'sqrt (cons number '())))))

(define-checked (expt (base a-number) (exponent a-number))
  (let ((size (abs base)))
    (cond ((and (less-than? exponent 0) (not (same? size 1)))
           (no-exact-result 'expt (cons base (cons exponent '()))))
          ((less-than? 1 size) (a-size exponent 'expt))))
  (expt base exponent))
