;; Moves five bodies under each other's gravity, and gives their energy. Prints 44928509.
(define-record-type body
  (make-body mass x y z dx dy dz)
  body?
  (mass mass) (x x set-x!) (y y set-y!) (z z set-z!) (dx dx set-dx!) (dy dy set-dy!) (dz dz set-dz!))

(define (make-system)
  (cons (make-body 40. 0. 0. 0. 0. 0. 0.)
        (map (lambda (radius) (make-body (/ .04 radius) radius 0. (* radius .01) 0. (sqrt (/ 40. radius)) 0.))
             '(5. 9. 19. 30.))))

(define (attract! a b time)
  (let* ((i (- (x a) (x b))) (j (- (y a) (y b))) (k (- (z a) (z b)))
         (squared (+ (* i i) (* j j) (* k k)))
         (pull (/ time (* squared (sqrt squared))))
         (on-a (* pull (mass b)))
         (on-b (* pull (mass a))))
    (set-dx! a (- (dx a) (* i on-a)))
    (set-dy! a (- (dy a) (* j on-a)))
    (set-dz! a (- (dz a) (* k on-a)))
    (set-dx! b (+ (dx b) (* i on-b)))
    (set-dy! b (+ (dy b) (* j on-b)))
    (set-dz! b (+ (dz b) (* k on-b)))))

(define (advance! bodies time)
  (do ((rest bodies (cdr rest))) ((null? rest))
    (for-each (lambda (other) (attract! (car rest) other time)) (cdr rest)))
  (for-each (lambda (b)
              (set-x! b (+ (x b) (* time (dx b))))
              (set-y! b (+ (y b) (* time (dy b))))
              (set-z! b (+ (z b) (* time (dz b)))))
            bodies))

(define (energy b)
  (* .5 (mass b) (+ (* (dx b) (dx b)) (* (dy b) (dy b)) (* (dz b) (dz b)))))

(define (run)
  (let ((bodies (make-system)))
    (do ((step 0 (+ step 1))) ((= step 1000))
      (advance! bodies .01))
    (exact (round (* 1e9 (apply + (map energy bodies)))))))
