;; Calls with optional and rest arguments, case-lambda, apply, and map over several lists. Prints 3169020.
(define (clamp value . bounds)
  (let ((low (if (pair? bounds) (car bounds) 0))
        (high (if (and (pair? bounds) (pair? (cdr bounds))) (cadr bounds) 100)))
    (min high (max low value))))

(define range
  (case-lambda
    ((end) (range 0 end 1))
    ((start end) (range start end 1))
    ((start end step) (if (< start end) (cons start (range (+ start step) end step)) '()))))

(define (mean first . others)
  (quotient (apply + first others) (+ 1 (length others))))

(define (run)
  (do ((i 0 (+ i 1))
       (sum 0 (+ sum (clamp i) (clamp i 50) (clamp i 10 20) (mean i 3 5)
                 (apply max (map + (range 8) (range i (+ i 8))))
                 (apply + (map (lambda (a b c) (* a (- b c))) (range 4) (range 2 10 2) (range 1 5))))))
      ((= i 2000) sum)))
