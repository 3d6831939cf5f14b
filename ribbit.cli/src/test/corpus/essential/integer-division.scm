; R4RS 6.5.5: the signs of quotient, remainder and modulo, with constant and variable divisors.
(define show (lambda (x) (write x) (newline)))
(for-each
 (lambda (pair)
   (let ((n (car pair)) (d (cadr pair)))
     (show (list n d (quotient n d) (remainder n d) (modulo n d)))))
 '((17 5) (-17 5) (17 -5) (-17 -5) (15 5) (-15 5) (15 -5) (-15 -5) (0 5) (0 -5)
   (2 7) (-2 7) (2 -7) (-2 -7) (9 1) (9 -1) (1073741823 2) (1073741823 -1)
   (-1073741824 1) (-1073741824 3) (-1073741824 1073741823) (1073741823 -1073741824)
   (-1073741824 -1073741824) (1073741822 1073741823) (-1 1073741823)))
(for-each
 (lambda (n) (show (list (quotient n 2) (remainder n 2) (modulo n 2) (quotient n 8) (remainder n 8) (modulo n -8))))
 '(-9 -8 -1 0 1 9))
(show (list (quotient -17 5) (remainder -17 5) (modulo -17 5) (modulo 17 -5)))
(show (map (lambda (f) (f -7 2)) (list quotient remainder modulo)))
