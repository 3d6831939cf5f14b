;;; Where the search for a square root starts, so that a long number needs few steps.

(define (root-to-start-from number)
  (if (less-than? number 16) number (estimate-root number 2)))

;; Starts from the root of the upper digits. Each step then doubles how many digits are right.
(define (estimate-root number scale)
  (let* ((square (multiply scale scale))
         (upper (divide number square)))
    (if (less-than? square upper)
        (estimate-root number square)
        (multiply (add (sqrt upper) 1) scale))))
