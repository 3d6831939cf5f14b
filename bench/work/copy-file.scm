;; Copies original.txt a character at a time. Prints 50000.
(define (run)
  (call-with-input-file "original.txt"
    (lambda (in)
      (call-with-output-file "copy.txt"
        (lambda (out)
          (do ((next (read-char in) (read-char in)) (count 0 (+ count 1)))
              ((eof-object? next) count)
            (write-char next out)))))))
