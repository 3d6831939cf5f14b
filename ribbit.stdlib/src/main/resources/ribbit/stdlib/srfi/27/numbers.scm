;;; Uniform integers and reals from the generator's outputs.

;; A quarter of an output is a small integer. Each below `radix` comes from four outputs, and `radix` itself from three.
(define radix 1073741771)

;; The borrow makes the low part positive, and keeps the product small.
(define (quarter high low)
  (+ (* (- high 2) 16384) (quotient (+ low 131072) 4)))

;; Both ways cut a range into `limit` equal shares, and draw again on what is left over.
(define (integer-below source limit)
  (let ((candidate (if (<= limit radix)
                       (quotient (step! source quarter) (quotient radix limit))
                       (large-candidate source limit))))
    (if (< candidate limit) candidate (integer-below source limit))))

(define (large-candidate source limit)
  (do ((number 0 (+ (* number radix) (integer-below source radix)))
       (range 1 (* range radix)))
      ((>= range limit) (quotient number (quotient range limit)))))

(define (a-limit value who)
  (if (and (exact-integer? value) (> value 0)) value (expected "a positive exact integer" value who)))

(define (random-integer limit)
  (integer-below default-random-source (a-limit limit 'random-integer)))

(define (random-source-make-integers source)
  (a-source source 'random-source-make-integers)
  (lambda (limit) (integer-below source (a-limit limit 'random-source-make-integers))))

;; 1 / (2^32 - 208)
(define default-unit 2.328306549295728e-10)

(define (output->real high low)
  (* (+ (* high 65536.0) (+ low 1)) default-unit))

(define (random-real)
  (step! default-random-source output->real))

(define (random-source-make-reals source (unit default-unit))
  (a-source source 'random-source-make-reals)
  (cond ((not (and (real? unit) (< 0 unit 1)))
         (expected "a unit between 0 and 1" unit 'random-source-make-reals))
        ((exact? unit) (make-fractions source (ceiling (/ unit))))
        ((< unit default-unit) (make-fine-floats source (exact unit)))
        (else (lambda () (step! source output->real)))))

(define (make-fractions source parts)
  (lambda () (/ (+ (integer-below source (- parts 1)) 1) parts)))

;; With a power of two for the denominator, only a fraction finer than a float is rounded. That may give 1.
(define (make-fine-floats source unit)
  (let ((fraction (make-fractions source (do ((parts 2 (* parts 2))) ((>= (* parts unit) 1) parts)))))
    (lambda ()
      (let draw ()
        (let ((real (inexact (fraction))))
          (if (< real 1) real (draw)))))))
