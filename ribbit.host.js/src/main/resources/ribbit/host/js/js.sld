;;; Objects and functions of JavaScript, by name. Only that host has it.

(define-library (ribbit js)
  (import (scheme base) (only (##core) wait-for))
  (export js-global js-import js-get js-set! js-call js-call-raw js-new js-object js-await js->list
          js-instance? js-object? js-null js-undefined js-exception)
  (begin
    ;; An object is a rib with the tag 14.
    (define (js-object? value) (and (##rib? value) (eq? (##field2 value) 14)))
    (define js-null (##rib 0 1 14))
    (define js-undefined (if #f #f))

    (define (js-global . keys) (##js "get" (cons (##js "global" '()) keys)))
    (define (js-get object key . keys) (##js "get" (cons object (cons key keys))))
    (define (js-set! object key value) (##js "set" (list object key value)))
    (define (js-call object key . arguments) (##js "call" (cons object (cons key arguments))))
    (define (js-call-raw object key . arguments) (##js "call-raw" (cons object (cons key arguments))))
    (define (js-new class . arguments) (##js "new" (cons class arguments)))
    (define (js-instance? value class) (##js "instance" (list value class)))
    (define (js->list items) (##js "list" (list items)))
    (define (js-await promise) (wait-for promise))

    (define (js-import name)
      (let ((module (##js "import" (list name))))
        (if (js-instance? module "Promise") (js-await module) module)))

    (define (js-object . keys-and-values)
      (let next ((rest keys-and-values) (entries '()))
        (cond ((null? rest) (##js "object" (list (reverse entries))))
              ((null? (cdr rest)) (error "js-object: there is no value for the key" (car rest)))
              (else (next (cddr rest) (cons (list (car rest) (cadr rest)) entries))))))

    (define (js-exception condition)
      (let ((irritants (if (error-object? condition) (error-object-irritants condition) '())))
        (and (pair? irritants) (js-object? (car irritants)) (car irritants))))))
