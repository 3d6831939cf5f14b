;;; What R7RS 6.2.6 adds for integers, which are the only numbers.

(export exact-integer? exact inexact exact->inexact square exact-integer-sqrt
        floor/ floor-quotient floor-remainder truncate/ truncate-quotient truncate-remainder
        finite? infinite? nan? exp log sin cos tan asin acos atan
        make-rectangular make-polar angle)

(define (exact-integer? value) (integer? value))

(define-checked (exact (number an-integer)) number)
(define-checked (finite? (number an-integer)) #t)
(define-checked (infinite? (number an-integer)) #f)
(define-checked (nan? (number an-integer)) #f)
(define-checked (square (number an-integer)) (multiply number number))

(define-checked (exact-integer-sqrt (number an-integer))
  (if (less-than? number 0) (expected (words "a number that is not negative") number 'exact-integer-sqrt))
  (let ((root (sqrt number)))
    (two-values root (subtract number (multiply root root)))))

(define-syntax define-divisions
  (syntax-rules ()
    ((_ (dividend divisor) (name result) ...)
     (begin (define-checked (name dividend divisor)
              (check-division dividend divisor 'name)
              result)
            ...))))

(define (floor-quotient dividend divisor)
  (divide (subtract dividend (modulo dividend divisor)) divisor))

(define-divisions (a b)
  (floor/ (two-values (floor-quotient a b) (modulo a b)))
  (floor-quotient (floor-quotient a b))
  (floor-remainder (modulo a b))
  (truncate/ (two-values (divide a b) (remainder a b)))
  (truncate-quotient (divide a b))
  (truncate-remainder (remainder a b)))

;;; The procedures whose result is an exact integer only at a few points, if at all

(define-syntax define-partial
  (syntax-rules ()
    ((_ ((name parameter ...) test result) ...)
     (begin (define-checked (name (parameter an-integer) ...)
              (if test result (no-exact-result 'name (list parameter ...))))
            ...))))

(define-partial
  ((exp z) (zero? z) 1)
  ((sin z) (zero? z) 0)
  ((cos z) (zero? z) 1)
  ((tan z) (zero? z) 0)
  ((asin z) (zero? z) 0)
  ((acos z) (same? z 1) 0)
  ((angle z) (not (less-than? z 0)) 0)
  ((make-rectangular x y) (zero? y) x)
  ((make-polar size turn) (or (zero? size) (zero? turn)) size))

(define-checked (log (z an-integer) (base an-integer 2))
  (if (and (same? z 1) (less-than? 1 base)) 0 (no-exact-result 'log (list z))))

(define-checked (atan (y an-integer) (x an-integer 1))
  (if (and (zero? y) (less-than? 0 x)) 0 (no-exact-result 'atan (list y x))))

(define (no-inexact number who)
  (fail-on who (words "there are no inexact numbers for ") number))

(define-checked (inexact (number an-integer)) (no-inexact number 'inexact))
(define-checked (exact->inexact (number an-integer)) (no-inexact number 'exact->inexact))
