;;; Division with remainders, and divisors. An inexact integer is worked on as the exact one.

(export floor/ floor-quotient floor-remainder truncate/ truncate-quotient truncate-remainder)

(define-inline (exact-integer n who)
  (if (beyond-integers? n) (top-part (an-integer n who)) n))

(define (on-any-integers operation a b who)
  (as-exact-as a (as-exact-as b (operation (exact-integer a who) (exact-integer b who)))))

;; The operation divides, and so the divisor must not be 0.0 either.
(define (on-integers operation a b who)
  (check-division a (exact-integer b who) who)
  (on-any-integers operation a b who))

(define (floor-quotient dividend divisor)
  (divide (subtract dividend (modulo dividend divisor)) divisor))

(define-syntax dividing
  (syntax-rules ()
    ((_ who (operation a b))
     (if (or (beyond-integers? a) (beyond-integers? b))
         (on-integers operation a b 'who)
         (begin (if (or (##rib? a) (##rib? b) (zero? b)) (check-division a b 'who))
                (operation a b))))))

(define-checked (modulo a b) (dividing modulo (modulo a b)))

(define-syntax define-divisions
  (syntax-rules ()
    ((_ (both whole rest) find-whole find-rest)
     (begin (define-checked (whole a b) (dividing whole (find-whole a b)))
            (define-checked (rest a b) (dividing rest (find-rest a b)))
            (define-checked (both a b)
              (two-values (dividing both (find-whole a b)) (find-rest-of find-rest a b 'both)))))))

(define-inline (find-rest-of operation a b who)
  (if (either-float? a b) (on-integers operation a b who) (operation a b)))

(define-divisions (floor/ floor-quotient floor-remainder) floor-quotient modulo)
(define-divisions (truncate/ truncate-quotient truncate-remainder) divide remainder)

(define-checked (even? (n an-integer)) (even? (if (float? n) (float-top n) n)))
(define-checked (odd? (n an-integer)) (odd? (if (float? n) (float-top n) n)))

(define-inline (for-any-integers operation who)
  (if-can-make float-tag (lambda (a b) (on-any-integers operation a b who)) operation))

(define gcd (folding (for-any-integers gcd-two 'gcd) 0))
(define lcm (folding (for-any-integers lcm-two 'lcm) 1))

(define-each-checked (gcd lcm) (numbers an-integer ...))
