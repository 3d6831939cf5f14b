;;; Constants, numbers, environments and the table of operations.

(define true #t)
(define false #f)
(define nil '())

(define (identity value) value)

(define (inc number) (+ (a-number number 'inc) 1))
(define (dec number) (- (a-number number 'dec) 1))
(define (1+ number) (+ (a-number number '1+) 1))
(define (-1+ number) (- (a-number number '-1+) 1))

(define (runtime)
  (/ (inexact (current-jiffy)) (jiffies-per-second)))

(define user-initial-environment (interaction-environment))
(define system-global-environment (interaction-environment))

;;; Random numbers. They have a source of their own, so that SRFI 27's default one stays repeatable.

(define source #f)

(define (randomized-source)
  (unless source
    (set! source (make-random-source))
    (random-source-randomize! source))
  source)

(define (random limit)
  (cond ((and (exact-integer? limit) (< 0 limit))
         ((random-source-make-integers (randomized-source)) limit))
        ((and (real? limit) (inexact? limit) (< 0 limit) (= (- limit limit) 0))
         (* limit ((random-source-make-reals (randomized-source)))))
        (else (expected "a positive integer or finite float" limit 'random))))

;;; The table of section 2.4.3. Each entry is ((OPERATION . TYPE) . ITEM).

(define entries '())

(define (get operation type)
  (let ((entry (assoc (cons operation type) entries)))
    (and entry (cdr entry))))

(define (put operation type item)
  (let* ((key (cons operation type))
         (entry (assoc key entries)))
    (if entry
        (set-cdr! entry item)
        (set! entries (cons (cons key item) entries)))
    'ok))
