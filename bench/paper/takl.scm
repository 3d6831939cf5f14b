;; Takeuchi's function, counting with the lengths of lists. Prints 7.
(define (count-down n)
  (if (= n 0) '() (cons n (count-down (- n 1)))))

(define (shorter? a b)
  (and (not (null? b))
       (or (null? a) (shorter? (cdr a) (cdr b)))))

(define (takl x y z)
  (if (shorter? y x)
      (takl (takl (cdr x) y z) (takl (cdr y) z x) (takl (cdr z) x y))
      z))

(define (run) (length (takl (count-down 18) (count-down 12) (count-down 6))))
