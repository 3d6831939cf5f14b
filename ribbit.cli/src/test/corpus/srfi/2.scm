;;; SRFI 2. The expected output is Guile's, except for the last line, which follows the SRFI's text.
(import (scheme base) (scheme write) (srfi 2))

(define (show . items) (write items) (newline))
(define yes 1)
(define no #f)

(show 'empty (and-let* ()) (and-let* () 1) (and-let* () 1 2))
(show 'no-body (and-let* (yes)) (and-let* (no)) (and-let* ((x 5))) (and-let* (((+ yes 1)))) (and-let* (yes (x 2) (3)))
      (and-let* (no (x 2))))
(show 'claws (and-let* (yes (x (+ yes 1)) ((even? x)) (y (* x x))) (list x y))
      (and-let* ((x #f)) 'body) (and-let* ((#f)) 'body) (and-let* (no) 'body))
(show 'stops (and-let* ((x (assq 'c '((a . 1)))) (y (cdr x))) y) (and-let* (no ((car no))) 'body))
(show 'scope (and-let* ((yes (+ yes 1)) (yes (* yes 10))) yes) yes (let ((and list) (let 5)) (and-let* ((x let)) x)))
(show 'once (let ((count 0)) (and-let* ((x (begin (set! count (+ count 1)) count)) x) (list x count))))
(show 'values (call-with-values (lambda () (and-let* (yes) (values 1 2))) list))
(show 'loop (let loop ((n 10000)) (or (zero? n) (and-let* ((m (- n 1))) (loop m)))))
(show 'spec (and-let* ((x 2)) (define y (* x 3)) (+ x y)))
