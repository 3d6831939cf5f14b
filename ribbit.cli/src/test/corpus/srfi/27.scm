;;; SRFI 27. The output is that of Chez with chez-srfi, but for the messages and the lines `any-unit` and `small`.
;;; The first follows from the specification, and the second is from MRG32k3a in Python's integers.
(import (scheme base) (scheme write) (srfi 27))

(define (show . items) (write items) (newline))
(define (draws count draw) (if (= count 0) '() (let ((first (draw))) (cons first (draws (- count 1) draw)))))
(define (all? holds? items) (or (null? items) (and (holds? (car items)) (all? holds? (cdr items)))))
(define (count holds? items) (apply + (map (lambda (item) (if (holds? item) 1 0)) items)))
(define (source-at . terms)
  (let ((source (make-random-source)))
    (random-source-state-set! source (cons 'lecuyer-mrg32k3a terms))
    source))
(define (output real) (exact (round (* real 4294967088))))

(show 'source? (map random-source? (list default-random-source (make-random-source) '#(1) 5)))
(show 'start (random-source-state-ref default-random-source))
(show 'fresh (equal? (random-source-state-ref (make-random-source)) (random-source-state-ref default-random-source)))
(show 'reals (draws 3 random-real))
(show 'integers (draws 10 (lambda () (random-integer 100))) (random-integer 1))

;; Terms at the ends of their ranges, and of their halves. The last two give the least and the greatest output.
(for-each (lambda (terms)
            (let* ((source (apply source-at terms))
                   (outputs (map output (draws 200 (random-source-make-reals source)))))
              (show (car outputs) (apply + outputs) (cdr (random-source-state-ref source)))))
          '((4294967086 4294967086 4294967086 4294944442 4294944442 4294944442)
            (0 4294967086 0 4294944442 0 0)
            (0 0 4294967086 0 0 4294944442)
            (65535 65536 4294901760 4294901759 65535 65536)
            (1 0 0 0 1 0)
            (1 0 0 55460180 0 0)))

(let* ((source (make-random-source))
       (integer (random-source-make-integers source))
       (real (random-source-make-reals source))
       (draw (lambda () (let ((first (integer 1000))) (list first (real)))))
       (state (begin (draw) (random-source-state-ref source)))
       (first (draws 5 draw)))
  (random-source-state-set! source state)
  (show 'restored (equal? first (draws 5 draw)) (equal? first (draws 5 draw))))

(let ((source (make-random-source)))
  (for-each (lambda (i j)
              (random-source-pseudo-randomize! source i j)
              (show 'stream i j (cdr (random-source-state-ref source))))
            '(0 0 1000)
            '(0 1 77)))

(let ((one (make-random-source)) (other (make-random-source)))
  (random-source-randomize! one)
  (show 'randomized (equal? (random-source-state-ref one) (random-source-state-ref other))))

;; A remainder without rejection would favour the lower half of some of these.
(for-each (lambda (limit)
            (let ((numbers (draws 400 (lambda () (random-integer limit)))))
              (show 'uniform limit
                    (all? (lambda (number) (and (exact-integer? number) (< -1 number limit))) numbers)
                    (< 160 (count (lambda (number) (< (* number 2) limit)) numbers) 240)
                    (< 160 (count odd? numbers) 240))))
          '(2 715827882 1073741771 1073741772 2863311530 768614260458000000 1000000000000000000000000000000))

(define (reals unit) (draws 30 (random-source-make-reals (make-random-source) unit)))
(show 'unit (map (lambda (unit) (all? (lambda (real) (and (inexact? real) (< 0 real 1))) (reals unit)))
                 '(0.5 1e-5 1e-15 1e-30)))
(show 'any-unit
      (map (lambda (unit) (all? (lambda (real) (and (exact? real) (< 0 real 1))) (reals unit)))
           '(1/2 9/10 1/1000 1/100000000000000000000))
      (map (lambda (value) (and (memv value (reals 1/4)) #t)) '(1/4 1/2 3/4)))
(show 'small (let ((integer (random-source-make-integers (make-random-source))))
               (draws 4 (lambda () (integer 1000000000)))))

(define-syntax refused
  (syntax-rules ()
    ((_ call ...)
     (begin (guard (e (#t (show (error-object-message e) (error-object-irritants e)))) call) ...))))

(refused (random-integer 0)
         (random-integer 2.0)
         ((random-source-make-integers default-random-source) 'many)
         (random-source-make-reals default-random-source 1)
         (random-source-state-ref 5)
         (source-at 0 0 0 1 1 1)
         (source-at 1 1 1 1 1 4294944443)
         (source-at 1 1 1)
         (random-source-pseudo-randomize! default-random-source 1 -1))
