;;; Reading, setting and skipping the state of a source. Here each recurrence is a list of three whole terms.

(define x-modulus 4294967087)
(define y-modulus 4294944443)

(define (terms-at source at)
  (let ((halves (source-halves source)))
    (map (lambda (offset) (+ (* (vector-ref halves (+ at offset)) 65536) (vector-ref halves (+ at offset 1))))
         '(0 2 4))))

(define (set-terms! source terms)
  (do ((terms terms (cdr terms))
       (at 0 (+ at 2)))
      ((null? terms))
    (vector-set! (source-halves source) at (quotient (car terms) 65536))
    (vector-set! (source-halves source) (+ at 1) (remainder (car terms) 65536))))

(define (random-source-state-ref source)
  (a-source source 'random-source-state-ref)
  (cons 'lecuyer-mrg32k3a (append (terms-at source 0) (terms-at source 6))))

(define (random-source-state-set! source state)
  (a-source source 'random-source-state-set!)
  (unless (and (list? state)
               (= (length state) 7)
               (eq? (car state) 'lecuyer-mrg32k3a)
               (starts-with-terms? (cdr state) x-modulus)
               (starts-with-terms? (list-tail state 4) y-modulus))
    (expected "the state of a random source" state 'random-source-state-set!))
  (set-terms! source (cdr state)))

;; A recurrence would never leave three zeros.
(define (starts-with-terms? items modulus)
  (let next ((items items) (count 0) (sum 0))
    (if (= count 3)
        (> sum 0)
        (and (exact-integer? (car items))
             (< -1 (car items) modulus)
             (next (cdr items) (+ count 1) (+ sum (car items)))))))

;;; A step multiplies the terms by a matrix, so many steps multiply them by its power.

(define (transform matrix column modulus)
  (map (lambda (row) (modulo (apply + (map * row column)) modulus)) matrix))

(define (square-matrix matrix modulus)
  (let ((columns (apply map list matrix)))
    (map (lambda (row) (transform columns row modulus)) matrix)))

(define (terms-after steps terms coefficients modulus)
  (do ((steps steps (quotient steps 2))
       (matrix (cons coefficients '((1 0 0) (0 1 0))) (square-matrix matrix modulus))
       (terms terms (if (odd? steps) (transform matrix terms modulus) terms)))
      ((= steps 0) terms)))

;; Puts a source at substream j of stream i, counting from where `origin` is.
(define (skip! source origin i j)
  (let ((steps (+ (* i (expt 2 127)) (* j (expt 2 76)))))
    (set-terms! source
                (append (terms-after steps (terms-at origin 0) '(0 1403580 -810728) x-modulus)
                        (terms-after steps (terms-at origin 6) '(527612 0 -1370589) y-modulus)))))

(define (a-natural value who)
  (if (and (exact-integer? value) (>= value 0)) value (expected "an exact integer that is not negative" value who)))

(define (random-source-pseudo-randomize! source i j)
  (skip! (a-source source 'random-source-pseudo-randomize!)
         (make-random-source)
         (a-natural i 'random-source-pseudo-randomize!)
         (a-natural j 'random-source-pseudo-randomize!)))

;; Tells apart the sources that are randomized within one tick of the clock.
(define times-randomized 0)

(define (random-source-randomize! source)
  (a-source source 'random-source-randomize!)
  (set! times-randomized (+ times-randomized 1))
  (skip! source source (microseconds-now) times-randomized))

;; current-second would bring floats.
(define (microseconds-now)
  (cond-expand
   ((primitive ##clock)
    (do ((parts (##clock 0) (cdr parts))
         (total 0 (+ (* total 1000000) (car parts))))
        ((null? parts) total)))
   (else (fail 'random-source-randomize! "this host has no clock"))))
