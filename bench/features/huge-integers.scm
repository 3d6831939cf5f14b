;; Finds 20,000 digits of e by binary splitting, and prints a power of 3 with 47,713. Prints 303883.
(define (split low high)
  (if (= (+ low 1) high)
      (cons 1 high)
      (let* ((middle (quotient (+ low high) 2)) (left (split low middle)) (right (split middle high)))
        (cons (+ (* (car left) (cdr right)) (car right)) (* (cdr left) (cdr right))))))

(define (digit-sum number)
  (let ((text (number->string number)))
    (do ((i 0 (+ i 1)) (sum 0 (+ sum (- (char->integer (string-ref text i)) 48))))
        ((= i (string-length text)) sum))))

(define (run)
  (let ((parts (split 0 6000)))
    (+ (digit-sum (quotient (* (car parts) (expt 10 20000)) (cdr parts)))
       (digit-sum (expt 3 100000)))))
