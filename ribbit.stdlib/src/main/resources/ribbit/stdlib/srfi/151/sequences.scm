;;; An integer as a sequence of booleans, from its lowest bit.

;; Both ways go by halves, so that a long integer is not shifted once for each bit.
(define (prepend-bits integer count later)
  (cond ((zero? count) later)
        ((= count 1) (cons (odd? integer) later))
        (else (let ((half (quotient count 2)))
                (prepend-bits (bitwise-and integer (low-bits half))
                              half
                              (prepend-bits (arithmetic-shift integer (- half)) (- count half) later))))))

(define (join-bits booleans count)
  (cond ((zero? count) 0)
        ((= count 1) (if (car booleans) 1 0))
        (else (let ((half (quotient count 2)))
                (+ (join-bits booleans half)
                   (arithmetic-shift (join-bits (list-tail booleans half) (- count half)) half))))))

(define (bits-of integer count who)
  (an-exact-integer integer who)
  (prepend-bits integer (if count (a-size count who) (integer-length integer)) '()))

(define (bits->list integer (count #f)) (bits-of integer count 'bits->list))
(define (bits->vector integer (count #f)) (list->vector (bits-of integer count 'bits->vector)))

(define (list->bits booleans) (join-bits booleans (length (a-list booleans 'list->bits))))
(define (vector->bits booleans) (list->bits (vector->list (a-vector booleans 'vector->bits))))
(define (bits . booleans) (list->bits booleans))

(define (bitwise-fold procedure seed integer)
  (a-procedure procedure 'bitwise-fold)
  (do ((rest (bits-of integer #f 'bitwise-fold) (cdr rest))
       (result seed (procedure (car rest) result)))
      ((null? rest) result)))

(define (bitwise-for-each procedure integer)
  (for-each (a-procedure procedure 'bitwise-for-each) (bits-of integer #f 'bitwise-for-each)))

(define (bitwise-unfold stop? mapper successor seed)
  (for-each (lambda (procedure) (a-procedure procedure 'bitwise-unfold)) (list stop? mapper successor))
  (let next ((state seed) (found '()))
    (if (stop? state)
        (list->bits (reverse found))
        (let ((bit (mapper state)))
          (next (successor state) (cons bit found))))))

(define (make-bitwise-generator integer)
  (let ((rest (bits-of integer #f 'make-bitwise-generator)))
    (lambda ()
      (if (null? rest)
          (negative? integer)
          (let ((bit (car rest)))
            (set! rest (cdr rest))
            bit)))))
