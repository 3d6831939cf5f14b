;;; L'Ecuyer's generator MRG32k3a, whose period is about 2^191. It gives x - y modulo 2^32 - 209, where
;;;
;;;   x[n] = 1403580 x[n-2] -  810728 x[n-3]   modulo 2^32 - 209
;;;   y[n] =  527612 y[n-1] - 1370589 y[n-3]   modulo 2^32 - 22853
;;;
;;; A term is kept as two halves of 16 bits, so that a step needs neither big integers nor floats.

;; `halves` has x[n-1], x[n-2], x[n-3], y[n-1], y[n-2] and y[n-3], each with its high half first.
(define-record-type random-source
  (new-source halves)
  random-source?
  (halves source-halves))

;; This is the state 16 steps after 1 0 0 1 0 0, where the SRFI's own sources start.
(define (make-random-source)
  (new-source (vector 16211 48426 45193 47652 5220 14351 43558 37949 50688 52070 54051 57773)))

(define default-random-source (make-random-source))

(define (a-source value who)
  (if (random-source? value) value (expected "a random source" value who)))

;; Advances the recurrence whose latest term is at `at`. The new term is a u - b v modulo 2^32 - gap, where u is the
;; term at `from` and v the oldest. Each constant comes as its quotient and remainder by 256.
(define-syntax advance!
  (syntax-rules ()
    ((_ halves at from (a1 a0) (b1 b0) (gap1 gap0))
     (let* ((u-high (vector-ref halves from))
            (u-low (vector-ref halves (+ from 1)))
            (v-high (vector-ref halves (+ at 4)))
            (v-low (vector-ref halves (+ at 5)))
            ;; Each sum is named for its weight, and is within 2^29 of zero. A weight of 2^32 is one of `gap`.
            (at-24 (- (* a1 u-high) (* b1 v-high)))
            (at-32 (quotient at-24 256))
            (at-8 (+ (- (* a1 u-low) (* b1 v-low)) (* gap1 at-32)))
            (at-16 (+ (- (* a0 u-high) (* b0 v-high)) (* 256 (remainder at-24 256)) (quotient at-8 256)))
            (at-0 (+ (- (* a0 u-low) (* b0 v-low)) (* 256 (remainder at-8 256)) (* gap0 at-32))))
       (vector-set! halves (+ at 5) (vector-ref halves (+ at 3)))
       (vector-set! halves (+ at 4) (vector-ref halves (+ at 2)))
       (vector-set! halves (+ at 3) (vector-ref halves (+ at 1)))
       (vector-set! halves (+ at 2) (vector-ref halves at))
       (store-reduced! halves at at-16 at-0 (+ (* 256 gap1) gap0))))))

;; Stores the halves of 65536 high + low modulo 2^32 - gap.
(define (store-reduced! halves at high low gap)
  (let* ((folded (+ low (* gap (quotient high 65536))))
         (high (+ (remainder high 65536) (quotient folded 65536)))
         (low (remainder folded 65536)))
    (let adjust ((high high) (low low))
      (cond ((< low 0) (adjust (- high 1) (+ low 65536)))
            ((> low 65535) (adjust (+ high 1) (- low 65536)))
            ((< high 0) (adjust (+ high 65536) (- low gap)))
            ((and (>= high 65535) (or (> high 65535) (> (+ low gap) 65535))) (adjust (- high 65536) (+ low gap)))
            (else (vector-set! halves at high)
                  (vector-set! halves (+ at 1) low))))))

;; Takes a step, and calls `receive` with a high and a low part of the output. The low one may be negative.
(define (step! source receive)
  (let ((halves (source-halves source)))
    (advance! halves 0 2 (5482 188) (3166 232) (0 209))
    (advance! halves 6 6 (2060 252) (5353 221) (89 69))
    (let ((high (- (vector-ref halves 0) (vector-ref halves 6)))
          (low (- (vector-ref halves 1) (vector-ref halves 7))))
      (if (< (if (= high 0) low high) 0)
          (receive (+ high 65536) (- low 209))
          (receive high low)))))
