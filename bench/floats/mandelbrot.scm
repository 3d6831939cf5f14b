;; Counts the steps that the points of a grid take to leave the Mandelbrot set. Prints 286238.
(define (steps real imaginary)
  (let next ((x real) (y imaginary) (count 0))
    (let ((xx (* x x)) (yy (* y y)))
      (if (or (= count 100) (> (+ xx yy) 4.))
          count
          (next (+ (- xx yy) real) (+ (* 2. x y) imaginary) (+ count 1))))))

(define (run)
  (do ((row 0 (+ row 1))
       (total 0 (do ((column 0 (+ column 1))
                     (total total (+ total (steps (- (* column .025) 2.) (- (* row .025) 1.25)))))
                    ((= column 100) total))))
      ((= row 100) total)))
