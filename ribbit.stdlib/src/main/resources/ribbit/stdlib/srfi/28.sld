;;; SRFI 28: basic format strings.

(define-library (srfi 28)
  (import (scheme base) (scheme write) (only (##core) a-string))
  (export format)
  (begin
    (define (format template . objects)
      (let ((port (open-output-string)))
        (let scan ((characters (string->list (a-string template 'format))) (objects objects))
          (cond ((null? characters)
                 (if (pair? objects) (error "format: too many values for" template))
                 (get-output-string port))
                ((not (char=? (car characters) #\~))
                 (write-char (car characters) port)
                 (scan (cdr characters) objects))
                ((null? (cdr characters)) (error "format: an unfinished escape in" template))
                (else (scan (cddr characters) (write-escape (cadr characters) objects template port)))))))

    ;; Returns the objects that are left.
    (define (write-escape letter objects template port)
      (define (next-object)
        (if (pair? objects) (car objects) (error "format: too few values for" template)))
      (case letter
        ((#\a #\A) (display (next-object) port) (cdr objects))
        ((#\s #\S) (write (next-object) port) (cdr objects))
        ((#\%) (newline port) objects)
        ((#\~) (write-char #\~ port) objects)
        (else (error "format: an escape other than ~a, ~s, ~% or ~~ in" template))))))
