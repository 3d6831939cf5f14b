; R4RS 3.4: every object satisfies exactly one of the type predicates.
(define show (lambda (x) (write x) (newline)))
(define tests
  (list (cons 'boolean boolean?) (cons 'pair pair?) (cons 'symbol symbol?)
        (cons 'number number?) (cons 'char char?) (cons 'string string?)
        (cons 'vector vector?) (cons 'procedure procedure?) (cons 'null null?)))
(define types
  (lambda (x rest)
    (cond ((null? rest) '())
          (((cdar rest) x) (cons (caar rest) (types x (cdr rest))))
          (else (types x (cdr rest))))))
(for-each (lambda (x) (show (types x tests)))
          (list #t #f '() '(1) '(1 . 2) 'a 'nil (string->symbol "made") 0 1 -1 97
                #\a (integer->char 0) "" "a" '#() '#(1 2) (make-vector 3 0)
                car (lambda () 1) (call-with-current-continuation (lambda (k) k))))
