;; Traces rays among 16 spheres, with one reflection, and adds up their brightness. Prints 916806.
(define (point x y z) (vector x y z))
(define (x-of p) (vector-ref p 0))
(define (y-of p) (vector-ref p 1))
(define (z-of p) (vector-ref p 2))

(define (dot a b) (+ (* (x-of a) (x-of b)) (* (y-of a) (y-of b)) (* (z-of a) (z-of b))))
(define (scale factor p) (point (* factor (x-of p)) (* factor (y-of p)) (* factor (z-of p))))
(define (plus a b) (point (+ (x-of a) (x-of b)) (+ (y-of a) (y-of b)) (+ (z-of a) (z-of b))))
(define (minus a b) (point (- (x-of a) (x-of b)) (- (y-of a) (y-of b)) (- (z-of a) (z-of b))))
(define (unit p) (scale (/ 1. (sqrt (dot p p))) p))

(define spheres
  (do ((i 0 (+ i 1))
       (all '() (cons (cons (point (- (remainder i 4) 1.5) (- (quotient i 4) 1.5) (+ 5. (* i .1))) .45) all)))
      ((= i 16) all)))

(define light (unit (point 1. 1. -2.)))

(define (distance origin direction sphere)
  (let* ((towards (minus (car sphere) origin))
         (along (dot towards direction))
         (excess (- (* (cdr sphere) (cdr sphere)) (- (dot towards towards) (* along along)))))
    (and (positive? excess) (> along .001) (- along (sqrt excess)))))

(define (brightness origin direction bounces)
  (let search ((rest spheres) (nearest #f) (least 1e9))
    (cond ((pair? rest)
           (let ((far (distance origin direction (car rest))))
             (if (and far (< far least)) (search (cdr rest) (car rest) far) (search (cdr rest) nearest least))))
          ((not nearest) .1)
          (else (let* ((hit (plus origin (scale least direction)))
                       (normal (unit (minus hit (car nearest))))
                       (own (max 0. (dot normal light))))
                  (if (zero? bounces)
                      own
                      (+ own (* .5 (brightness hit (minus direction (scale (* 2. (dot direction normal)) normal))
                                               (- bounces 1))))))))))

(define (run)
  (do ((i 0 (+ i 1))
       (total 0. (+ total (brightness (point 0. 0. 0.)
                                      (unit (point (- (/ (remainder i 50) 60.) .4) (- (/ (quotient i 50) 60.) .4) 1.))
                                      1))))
      ((= i 2500) (exact (round (* total 1000))))))
