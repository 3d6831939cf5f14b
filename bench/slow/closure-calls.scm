;; Makes and calls closures of four captured values, in tail calls that never return. Prints 55.
(define (count-down n a b k)
  (if (= n 0) (k 0) (count-down (- n 1) b a (lambda (v) (k (if (eq? a b) v (+ v n)))))))

(define (work n total)
  (if (= n 0) total (count-down 10 'x 'y (lambda (v) (work (- n 1) (- v total))))))

(define (run) (work 50001 0))
