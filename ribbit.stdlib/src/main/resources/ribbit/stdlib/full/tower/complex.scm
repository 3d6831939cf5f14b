;;; Complex numbers. Each part is exact or inexact by itself.

(export make-rectangular make-polar angle)

;; For a literal.
(cond-expand (complex (define (make-complex x y) (##rib x y (complex-tag)))))

(define (rectangular x y)
  (if (zero? y) x (needing complex ('make-rectangular x y) (##rib x y (complex-tag)))))

(define (real-part z) (if (nonreal? z) (##field0 z) z))
(define (imag-part z) (if (nonreal? z) (##field1 z) 0))

(define (on-parts procedure z)
  (rectangular (procedure (real-part z)) (procedure (imag-part z))))

(define (add-complex operation a b)
  (rectangular (operation (real-part a) (real-part b)) (operation (imag-part a) (imag-part b))))

;; A part that is the exact 0 is absent, so that it spoils no infinity and no sign of a zero.
(define (multiply-complex a b)
  (cond ((not (nonreal? a)) (on-parts (lambda (part) (if (zero? part) 0 (multiply a part))) b))
        ((not (nonreal? b)) (multiply-complex b a))
        ((zero? (real-part a)) (multiply (imag-part a) (times-i b)))
        (else (add (multiply (real-part a) b) (multiply (imag-part a) (times-i b))))))

(define (times-i z) (rectangular (negate (imag-part z)) (real-part z)))
(define (conjugate z) (rectangular (real-part z) (negate (imag-part z))))

(define (norm z)
  (add (square (real-part z)) (square (imag-part z))))

;; Two numbers on one line through 0 have a real quotient, exact or not.
(define (divide-complex a b)
  (if (nonreal? b)
      (let* ((partner (if (and (exact? a) (exact? b)) (conjugate b) (partner-of b)))
             (z (divide-numbers (multiply a partner) (real-part (multiply b partner)))))
        (if (equal-to? (imag-part z) 0) (real-part z) z))
      (on-parts (lambda (part) (if (zero? part) 0 (divide-numbers part b))) a)))

;; A number whose product with z is real. Its larger part is 1, so products neither overflow nor vanish.
(define (partner-of z)
  (cond ((not (nonreal? z)) 1)
        ((less-than? (abs (real-part z)) (abs (imag-part z))) (times-i (partner-of (times-i z))))
        (else (rectangular 1 (negate (divide-numbers (imag-part z) (real-part z)))))))

;; What to divide a number by, so that its norm neither overflows nor vanishes.
(define (scale-of z)
  (let ((size (add (abs (real-part z)) (abs (imag-part z)))))
    (if (float? size)
        (cond ((float-less? (power-of-two 500) size) (power-of-two 600))
              ((float-less? size (power-of-two -500)) (power-of-two -600))
              (else 1))
        1)))

(define (scaled-magnitude z)
  (if (nonreal? z)
      (let ((scale (scale-of z)))
        (multiply scale (square-root (norm (divide-numbers z scale)))))
      (abs z)))

;; quick/complex.scm has other definitions of these.
(define-inline (add-nonreal a b) (add-complex add a b))
(define-inline (subtract-nonreal a b) (add-complex subtract a b))
(define-inline (multiply-nonreal a b) (multiply-complex a b))
(define-inline (magnitude z) (scaled-magnitude z))

(define (angle z) (arc-tangent (imag-part z) (real-part z)))

(define (polar size turn)
  (if (or (zero? size) (zero? turn))
      size
      (rectangular (multiply size (cos turn)) (multiply size (sin turn)))))

(define-checked (make-rectangular (x a-real) (y a-real)) (rectangular x y))
(define-checked (make-polar (size a-real) (turn a-real)) (polar size turn))
(define-checked (angle (z a-number)))
