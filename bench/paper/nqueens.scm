;; Counts the ways to place queens. Prints 724.
(define (one-to n)
  (if (= n 0) '() (cons n (one-to (- n 1)))))

(define (safe? row distance placed)
  (or (null? placed)
      (and (not (= (car placed) (+ row distance)))
           (not (= (car placed) (- row distance)))
           (safe? row (+ distance 1) (cdr placed)))))

(define (solutions candidates skipped placed)
  (cond ((pair? candidates)
         (+ (if (safe? (car candidates) 1 placed)
                (solutions (append (cdr candidates) skipped) '() (cons (car candidates) placed))
                0)
            (solutions (cdr candidates) (cons (car candidates) skipped) placed)))
        ((null? skipped) 1)
        (else 0)))

(define (run) (solutions (one-to 10) '() '()))
