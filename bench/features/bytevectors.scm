;; Sieves primes in a bytevector, packs its runs, and takes a checksum of those. Prints 1290831528.
(define size 100000)

(define (sieve)
  (let ((marks (make-bytevector size 1)))
    (do ((i 2 (+ i 1))) ((> (* i i) size) marks)
      (when (= 1 (bytevector-u8-ref marks i))
        (do ((j (* i i) (+ j i))) ((>= j size))
          (bytevector-u8-set! marks j 0))))))

(define (pack bytes)
  (let ((runs (make-bytevector size 0)))
    (let next ((from 1) (to 0) (count 1))
      (cond ((= from (bytevector-length bytes)) (bytevector-copy runs))
            ((= (bytevector-u8-ref bytes from) (bytevector-u8-ref bytes (- from 1))) (next (+ from 1) to (+ count 1)))
            (else (bytevector-u8-set! runs to count)
                  (next (+ from 1) (+ to 1) 1))))))

(define (checksum bytes)
  (let next ((i 0) (low 1) (high 0))
    (if (= i (bytevector-length bytes))
        (+ (* high 65536) low)
        (let ((low (modulo (+ low (bytevector-u8-ref bytes i)) 65521)))
          (next (+ i 1) low (modulo (+ high low) 65521))))))

(define (run) (checksum (pack (sieve))))
