; R4RS 6.10.2, 6.10.3: write against display, and data that survive a trip through a file.
(define show (lambda (x) (write x) (newline)))
(define data
  (list 0 -1073741824 1073741823 #t #f '() 'sym '+ '- "" "q\"b\\s ;(" #\a #\A #\space #\newline #\( #\) #\;
        '(1 . 2) '(1 2 . 3) '(() (())) '#() '#(1 #(a) ("s" #\c)) '(a . #(b))))
(for-each show data)
(for-each (lambda (x) (display x) (newline)) '("q\"b\\s" #\a "" ("s" #\c (#("t" #\d)) . "e") -5 sym ()))
(write "port" (current-output-port))
(write-char #\space (current-output-port))
(display "given" (current-output-port))
(write-char #\!)
(newline (current-output-port))
(call-with-output-file "data.txt"
  (lambda (port) (for-each (lambda (x) (write x port) (newline port)) data) (write 'unterminated port)))
(define read-all (lambda (port) (let ((x (read port))) (if (eof-object? x) '() (cons x (read-all port))))))
(show (equal? (call-with-input-file "data.txt" read-all) (append data '(unterminated))))
