;; Solves 60 linear equations by elimination, and multiplies two matrices. Prints 128140301.
(define size 60)

(define (tabulate count make)
  (let ((items (make-vector count)))
    (do ((i 0 (+ i 1))) ((= i count) items)
      (vector-set! items i (make i)))))

(define (matrix columns entry)
  (tabulate size (lambda (i) (tabulate columns (lambda (j) (entry i j))))))

(define (at rows i j) (vector-ref (vector-ref rows i) j))

(define (product a b)
  (matrix (+ size 1)
          (lambda (i j)
            (do ((k 0 (+ k 1)) (sum 0. (+ sum (* (at a i k) (at b k j)))))
                ((= k size) sum)))))

(define (eliminate! rows)
  (do ((pivot 0 (+ pivot 1))) ((= pivot size) rows)
    (do ((i 0 (+ i 1))) ((= i size))
      (unless (= i pivot)
        (let ((row (vector-ref rows i)) (factor (/ (at rows i pivot) (at rows pivot pivot))))
          (do ((j pivot (+ j 1))) ((> j size))
            (vector-set! row j (- (vector-ref row j) (* factor (at rows pivot j))))))))))

(define (run)
  (let* ((a (matrix (+ size 1) (lambda (i j) (if (= i j) 4. (/ 1. (+ i j 1))))))
         (rows (eliminate! (product a a))))
    (do ((i 0 (+ i 1)) (sum 0. (+ sum (/ (at rows i size) (at rows i i)))))
        ((= i size) (exact (round (* sum 1e9)))))))
