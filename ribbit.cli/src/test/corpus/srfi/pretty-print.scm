;;; (ribbit pretty-print). No other system has this layout: the expected output follows from the library's own rules.
(import (scheme base) (scheme read) (scheme write) (ribbit pretty-print))

(define (printed datum width)
  (let ((port (open-output-string)))
    (pretty-print datum port width)
    (get-output-string port)))

(define (reads-back? datum width)
  (equal? datum (read (open-input-string (printed datum width)))))

(define (try width . data)
  (for-each (lambda (datum)
              (pp datum (current-output-port) width)
              (unless (and (reads-back? datum width) (reads-back? datum 1) (reads-back? datum 12))
                (display "does not read back\n")))
            data))

(define (numbers count)
  (do ((number (- count 1) (- number 1)) (all '() (cons number all))) ((negative? number) all)))

(pretty-print (numbers 40))
(pp '(define (f x) (* x x)) (current-output-port))
(try 79 '() '#() (bytevector) "a\nb" #\space '|a b| '(a . b) ''a '`(a ,b ,@c . ,d) '(quote) '(quote a b) '(a quote b)
     '(quote . a) (list 'unquote '|@a|))

;; The closing brackets count.
(try 12 '((aaa bbbb)) '((aaa bbbbb)))

(try 30 (list->vector (numbers 20)) (apply bytevector (numbers 20)) (append (numbers 13) 'end)
     '(alpha beta gamma delta epsilon zeta eta theta)
     '((one . 1) (two . 2) (three . 3) (four . 4))
     (list 1 (numbers 15) 2 3))

(try 40
     '(define (count-leaves tree)
        (cond ((null? tree) 0)
              ((pair? tree) (+ (count-leaves (car tree)) (count-leaves (cdr tree))))
              ((assq tree table-of-weights) => cdr)
              (else 1)))
     '(let loop ((rest items) (total 0) (count 0)) (if (null? rest) (values total count) (loop (cdr rest) total count)))
     '(let* ((first (car items)) (second (cadr items))) (display first) (newline))
     '(do ((index 0 (+ index 1)) (sum 0 (+ sum index))) ((= index 10) sum) (display index))
     '(case (car form) ((a b c d e f g h i j k l m n o p q r s t) 'letter) (else 'other))
     '(when (ready? machine) (start! machine) (wait-for machine))
     '(define-record-type point (make-point x y) point? (x point-x) (y point-y set-point-y!))
     '(define-syntax swap! (syntax-rules () ((_ a b) (let ((held a)) (set! a b) (set! b held)))))
     '(call-with-current-continuation (lambda (return) (for-each return items) (begin (tidy-up!) #f)))
     '(define names '(alpha beta gamma delta epsilon zeta eta theta))
     '(lambda (name) `(define (,name . ,formals) (check ,@formals) ,@body))
     '(case-lambda ((x) (list x x x x x x)) ((x y) (list x y)))
     '(guard (condition ((symbol? condition) condition)) (risky)))

;; Forms that only look like code.
(for-each (lambda (datum) (unless (and (reads-back? datum 1) (reads-back? datum 6)) (write datum)))
          '((let) ((let)) (let . x) (let (a) . b) (do (a)) (do (a) (b) . c) (cond (a) . b) (cond (a =>) (=> a b))
            (define (f) (let)) (define (f) (let x)) (if (a)) (lambda #(a b) ()) (syntax-rules ::: () (a))))

(let ((ring (list 1 2)) (box (vector 1 2)) (shared (list 'a)))
  (set-cdr! (cdr ring) ring)
  (vector-set! box 1 (list box))
  (pp ring)
  (pp box)
  (pp (list shared shared)))

(define (nested depth wrap)
  (do ((depth depth (- depth 1)) (datum '() (wrap datum))) ((zero? depth) datum)))

(for-each (lambda (datum) (write (list (reads-back? datum 79) (< (string-length (printed datum 79)) 20000))))
          (list (numbers 1000) (nested 1000 list) (nested 1000 (lambda (inner) (list 'f 1 inner)))))
(newline)

(for-each (lambda (arguments)
            (guard (error (#t (write (cons (error-object-message error) (error-object-irritants error))) (newline)))
              (apply pretty-print 'datum arguments)))
          (list '(40) (list (current-output-port) 0)))
