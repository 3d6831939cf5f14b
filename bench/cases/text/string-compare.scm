;; Compares two long strings whose first characters differ.
(define left (make-string 100 #\a))
(define right (make-string 100 #\b))
(define (work n a b count)
  (if (= n 0) count (work (- n 1) b a (if (string<? a b) (+ count 1) count))))
(display (work 5000000 left right 0))
(newline)
