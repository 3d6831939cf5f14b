;; A counting loop. Prints 50005000.
(define (run)
  (let loop ((i 10000) (total 0))
    (if (< i 0) total (loop (- i 1) (+ total i)))))
