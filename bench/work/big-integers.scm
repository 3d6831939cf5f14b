;; Digits of pi by a spigot, and a factorial in decimal. Needs big integers. Prints 2126.
(define (sum-of-pi-digits count)
  (let next ((q 1) (r 0) (t 1) (k 1) (left count) (sum 0))
    (let ((digit (quotient (+ (* q 3) r) t)))
      (cond ((= left 0) sum)
            ((and (> k 1) (= digit (quotient (+ (* q 4) r) t)))
             (next (* q 10) (* (- r (* digit t)) 10) t k (- left 1) (+ sum digit)))
            (else (let ((odd (+ k k 1)))
                    (next (* q k) (* (+ q q r) odd) (* t odd) (+ k 1) left sum)))))))

(define (factorial n)
  (if (= n 0) 1 (* n (factorial (- n 1)))))

(define (run)
  (let ((large (factorial 300)))
    (+ (sum-of-pi-digits 200) (string-length (number->string (* large large))))))
