;; Draws three shiny balls on a chequered floor, as a PPM picture of the given width.
;;
;;   ribbit examples/ray-tracer.scm -O2 -x ray-tracer
;;   ./ray-tracer 800 > balls.ppm

(import (scheme base) (scheme inexact) (scheme process-context) (scheme write) (srfi 1))

;; A point, a direction or a colour.
(define-record-type triple (triple x y z) #f (x x-of) (y y-of) (z z-of))

(define (plus a b) (triple (+ (x-of a) (x-of b)) (+ (y-of a) (y-of b)) (+ (z-of a) (z-of b))))
(define (scale k a) (triple (* k (x-of a)) (* k (y-of a)) (* k (z-of a))))
(define (minus a b) (plus a (scale -1. b)))
(define (dot a b) (+ (* (x-of a) (x-of b)) (* (y-of a) (y-of b)) (* (z-of a) (z-of b))))
(define (unit a) (scale (/ 1. (sqrt (dot a a))) a))
(define (blend share a b) (plus (scale (- 1. share) a) (scale share b)))

(define-record-type ball (ball centre radius paint) #f (centre centre) (radius radius) (paint paint))

(define (plain red green blue) (lambda (point) (triple red green blue)))

(define (chequered point)
  (if (even? (+ (floor (x-of point)) (floor (z-of point)))) (triple .9 .9 .85) (triple .2 .2 .25)))

;; The floor is a very large ball.
(define scene
  (list (ball (triple 0. -5001. 0.) 5000. chequered)
        (ball (triple 0. 0. 4.) 1. (plain .2 .8 .3))
        (ball (triple -1.9 -.4 3.6) .6 (plain .9 .2 .2))
        (ball (triple 1.7 -.5 3.) .5 (plain .95 .75 .1))))

(define sun (unit (triple -.6 1. -.7)))

;; How far along a ray a ball is, or #f.
(define (distance-to ball origin direction)
  (let* ((offset (minus (centre ball) origin))
         (along (dot offset direction))
         (inside (- (+ (square along) (square (radius ball))) (dot offset offset))))
    (and (> inside 0.)
         (let ((distance (- along (sqrt inside))))
           (and (> distance 1e-6) distance)))))

;; The pair of the nearest ball's distance and that ball, or #f.
(define (first-hit origin direction)
  (fold (lambda (ball best)
          (let ((distance (distance-to ball origin direction)))
            (if (and distance (or (not best) (< distance (car best)))) (cons distance ball) best)))
        #f
        scene))

(define (trace origin direction bounces)
  (let ((hit (first-hit origin direction)))
    (if hit
        (let* ((point (plus origin (scale (car hit) direction)))
               (normal (unit (minus point (centre (cdr hit)))))
               (light (if (first-hit point sun) 0. (max 0. (dot normal sun))))
               (own (scale (+ .2 (* .8 light)) ((paint (cdr hit)) point)))
               (mirrored (minus direction (scale (* 2. (dot direction normal)) normal))))
          (if (zero? bounces) own (blend .25 own (trace point mirrored (- bounces 1)))))
        (blend (max 0. (y-of direction)) (triple .85 .9 1.) (triple .3 .5 .9)))))

(define width (if (pair? (cdr (command-line))) (string->number (cadr (command-line))) 400))
(unless (and (exact-integer? width) (positive? width)) (error "expected a width, got" (cadr (command-line))))
(define height (quotient (* width 3) 4))

(define (level part) (exact (round (* 255. (sqrt part)))))

(for-each display (list "P3\n" width " " height "\n255\n"))
(do ((row 0 (+ row 1)))
    ((= row height))
  (do ((column 0 (+ column 1)))
      ((= column width))
    (let* ((direction (triple (- column (* .5 width)) (- (* .5 height) row) (* .7 width)))
           (colour (trace (triple 0. 0. 0.) (unit direction) 3)))
      (for-each display (list (level (x-of colour)) " " (level (y-of colour)) " " (level (z-of colour)) "\n")))))
