;; Iterates complex maps, and sums waves. Prints 48078.
(define (steps c)
  (do ((z c (+ (* z z) c)) (count 0 (+ count 1)))
      ((or (= count 50) (> (magnitude z) 2.)) count)))

(define (run)
  (do ((n 0 (+ n 1))
       (total 0 (+ total (steps (make-rectangular (- (* .8 (cos (* n .37))) .5) (* .8 (sin (* n .61))))))))
      ((= n 2000) total)))
