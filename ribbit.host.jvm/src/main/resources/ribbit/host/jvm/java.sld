;;; Objects and methods of Java, by name. Only the JVM has it.

(define-library (ribbit java)
  (import (scheme base))
  (export java-new java-call java-static java-field java-field-set! java-static-field java-class java-cast
          java-instance? java-object? java-null java->list java->bytevector java-exception)
  (begin
    ;; An object is a rib with the tag 14.
    (define (java-object? value) (and (##rib? value) (eq? (##field2 value) 14)))
    (define java-null (##rib #f 0 14))

    (define (java-new class . arguments) (##java "java-new" (cons class arguments)))
    (define (java-call object method . arguments) (##java "java-call" (cons object (cons method arguments))))
    (define (java-static class method . arguments) (##java "java-static" (cons class (cons method arguments))))
    (define (java-field object name) (##java "java-field" (list object name)))
    (define (java-field-set! object name value) (##java "java-field-set!" (list object name value)))
    (define (java-static-field class name) (##java "java-static-field" (list class name)))
    (define (java-class name) (##java "java-class" (list name)))
    (define (java-cast value class) (##java "java-cast" (list value class)))
    (define (java-instance? value class) (##java "java-instance?" (list value class)))
    (define (java->list source) (##java "java->list" (list source)))

    (define (java->bytevector array)
      (if (java-instance? array "byte[]")
          (apply bytevector (map (lambda (byte) (modulo byte 256)) (java->list array)))
          (error "java->bytevector: expected an array of bytes, got" array)))

    (define (java-exception condition)
      (let ((irritants (if (error-object? condition) (error-object-irritants condition) '())))
        (and (pair? irritants)
             (java-object? (car irritants))
             (java-instance? (car irritants) "Throwable")
             (car irritants))))))
