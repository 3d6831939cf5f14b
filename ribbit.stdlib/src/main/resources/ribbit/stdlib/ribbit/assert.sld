;;; Assertions.

(define-library (ribbit assert)
  (import (scheme base))
  (export assert)
  (begin
    ;; (assert TEST [MESSAGE IRRITANT ...]) gives the value of the test, unless that is false.
    (define-syntax assert
      (syntax-rules ()
        ((_ test) (or test (error "assertion failed:" 'test)))
        ((_ test message irritant ...) (or test (error message irritant ...)))))))
