;; The sieve of Eratosthenes on lists. Prints 168.
(define (interval low high)
  (if (> low high) '() (cons low (interval (+ low 1) high))))

(define (without-multiples prime numbers)
  (cond ((null? numbers) '())
        ((= (remainder (car numbers) prime) 0) (without-multiples prime (cdr numbers)))
        (else (cons (car numbers) (without-multiples prime (cdr numbers))))))

(define (sieve numbers)
  (if (null? numbers)
      '()
      (cons (car numbers) (sieve (without-multiples (car numbers) (cdr numbers))))))

(define (run) (length (sieve (interval 2 1000))))
