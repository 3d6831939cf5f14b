; A loaded file may use the optional syntax.
(define (show x) (write x) (newline))
(call-with-output-file "forms.scm"
  (lambda (port)
    (for-each
     (lambda (form) (write form port) (newline port))
     '((define (say . items) (write items) (newline))
       (define (squares n)
         (define (square x) (* x x))
         (begin (define start 0))
         (do ((i start (+ i 1)) (acc '() (cons (square i) acc))) ((= i n) acc)))
       (say (squares 4))
       (say (let* ((a 1) (a (+ a 1))) (let loop ((n a) (l '())) (if (= n 0) l (loop (- n 1) (cons n l))))))
       (say (cond ((memv 2 '(1 2 3)) => length)) (force (delay (- 9 1 2))))
       (say (let ((list '(1 2)) (cons 3)) `#(,@list ,cons)))))))
(load "forms.scm")
(show 'loaded)
