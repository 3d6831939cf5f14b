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

;;; The table of section 2.5.2, kept in that one with a procedure for its operation.

(define (get-coercion from to) (get get-coercion (cons from to)))
(define (put-coercion from to procedure) (put get-coercion (cons from to) procedure))

;;; Exercise 2.38

(define (fold-left combine initial items)
  (a-procedure combine 'fold-left)
  (do ((rest (a-list items 'fold-left) (cdr rest))
       (result initial (combine result (car rest))))
      ((null? rest) result)))
