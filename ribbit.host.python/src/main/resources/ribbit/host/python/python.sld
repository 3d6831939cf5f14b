;;; Objects and functions of Python, by name. Only that host has it.

(define-library (ribbit python)
  (import (scheme base))
  (export python-import python-get python-set! python-call python-call-raw python-item python-item-set!
          python-dict python-keywords python->list python-object? python-none python-exception)
  (begin
    ;; An object is a rib with the tag 14.
    (define (python-object? value) (and (##rib? value) (eq? (##field2 value) 14)))
    (define python-none (##rib 0 1 14))

    (define (python-import name) (##python "import" (list name)))
    (define (python-get object name . names) (##python "get" (cons object (cons name names))))
    (define (python-set! object name value) (##python "set" (list object name value)))
    (define (python-call object name . arguments) (##python "call" (cons object (cons name arguments))))
    (define (python-call-raw object name . arguments) (##python "call-raw" (cons object (cons name arguments))))
    (define (python-item object key) (##python "item" (list object key)))
    (define (python-item-set! object key value) (##python "set-item" (list object key value)))
    (define (python->list items) (##python "list" (list items)))

    (define (python-dict . keys-and-values) (##python "dict" (entries keys-and-values "python-dict")))
    (define (python-keywords . names-and-values) (##python "keywords" (entries names-and-values "python-keywords")))

    (define (entries keys-and-values who)
      (let next ((rest keys-and-values) (found '()))
        (cond ((null? rest) (list (reverse found)))
              ((null? (cdr rest)) (error (string-append who ": there is no value for the key") (car rest)))
              (else (next (cddr rest) (cons (list (car rest) (cadr rest)) found))))))

    (define (python-exception condition)
      (let ((irritants (if (error-object? condition) (error-object-irritants condition) '())))
        (and (pair? irritants) (python-object? (car irritants)) (car irritants))))))
