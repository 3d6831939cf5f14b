;; Finds a Bernoulli number, a harmonic sum, and sums of small fractions. Prints -375428.
(define (bernoulli n)
  (let ((row (make-vector (+ n 1) 0)))
    (do ((m 0 (+ m 1))) ((> m n) (vector-ref row 0))
      (vector-set! row m (/ 1 (+ m 1)))
      (do ((j m (- j 1))) ((= j 0))
        (vector-set! row (- j 1) (* j (- (vector-ref row (- j 1)) (vector-ref row j))))))))

(define (harmonic n)
  (do ((i 1 (+ i 1)) (sum 0 (+ sum (/ 1 i)))) ((> i n) sum)))

(define (count-above limit)
  (do ((i 0 (+ i 1))
       (count 0 (if (> (+ (/ (remainder i 7) 12) (* (/ (remainder i 5) 9) 3/4)) limit) (+ count 1) count)))
      ((= i 5000) count)))

(define (run)
  (+ (remainder (numerator (+ (bernoulli 60) (harmonic 500))) 1000003) (count-above 1/2)))
