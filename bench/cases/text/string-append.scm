;; Joins two strings of 200 characters, and takes the middle.
(define left (make-string 200 #\a))
(define right (make-string 200 #\b))
(define (work n total)
  (if (= n 0)
      total
      (work (- n 1) (+ total (string-length (substring (string-append left right) 100 300))))))
(display (work 300000 0))
(newline)
