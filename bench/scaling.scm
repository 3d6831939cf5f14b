;;; Does one task with n elements, and prints n: scaling TASK N

(define task (string->symbol (cadr (command-line))))
(define n (string->number (caddr (command-line))))

(define numbers
  (do ((i (- n 1) (- i 1)) (items '() (cons i items)))
      ((< i 0) items)))

(define (index)
  (let ((items (make-vector n 0)) (text (make-string n #\a)))
    (for-each (lambda (i) (vector-set! items i 1) (string-set! text i #\b)) numbers)
    (apply + (map (lambda (i) (if (char=? (string-ref text i) #\b) (vector-ref items i) 0)) numbers))))

(define (read-write)
  (let ((port (open-output-string)))
    (write (map even? numbers) port)
    (length (read (open-input-string (get-output-string port))))))

(define (intern)
  (let ((name (lambda (i) (string->symbol (number->string i 36)))))
    (apply + (map (lambda (symbol i) (if (eq? symbol (name i)) 1 0)) (map name numbers) numbers))))

(display
 (case task
   ((index) (index))
   ((read-write) (read-write))
   ((equal) (and (equal? (list->vector numbers) (apply vector numbers))
                 (equal? numbers (map + numbers))
                 n))
   ((append) (quotient (length (append numbers (apply append (map list numbers)))) 2))
   ((map) (length (map - numbers numbers)))
   ((apply) (+ 1 (apply max numbers)))
   ((string-append) (string-length (apply string-append (map (lambda (i) "x") numbers))))
   ((intern) (intern))))
(newline)
