;; What SLIB and JACAL expect of a Scheme. Each program includes all the files that it needs, so
;; nothing is loaded while it runs.
(define (require . features) #f)
(define (require-if . features) #f)
(define (provide feature) #f)
(define (provided? feature) (memq feature '(bignum real inexact rational string-port)))
(define (slib:load name) #f)
(define (slib:error . details) (error "slib:error" "failed" details))
(define slib:warn slib:error)

;; For what the files mention, and the benchmarks never reach.
(define-syntax define-unused
  (syntax-rules ()
    ((_ name ...) (begin (define (name . arguments) (slib:error 'name)) ...))))

(define-unused slib:eval slib:eval-load slib:exit lambda-list? make-array array-dimensions array-ref array-set!)

(define (array? value) (vector? value))
(define (program-vicinity) "")
(define (user-vicinity) "")
(define (library-vicinity) "")
(define (in-vicinity folder name) (string-append folder name))
(define (software-type) 'unix)
(define (scheme-implementation-type) 'any)
(define (force-output . port) #f)
(define (output-port-width . port) 79)
(define (output-port-height . port) 24)
(define (identity value) value)
(define (last-pair items) (if (pair? (cdr items)) (last-pair (cdr items)) items))
(define slib:tab #\tab)
(define slib:form-feed (integer->char 12))
(define char-code-limit 256)
(define most-positive-fixnum #x1fffffff)
(define t #t)
(define nil #f)

(define (call-with-output-string receiver)
  (let ((port (open-output-string)))
    (receiver port)
    (get-output-string port)))

(define (call-with-input-string text receiver)
  (receiver (open-input-string text)))

(define (read-definitions name)
  (call-with-input-file name
    (lambda (port)
      (do ((form (read port) (read port))
           (forms '() (if (and (pair? form) (eq? (car form) 'define)) (cons form forms) forms)))
          ((eof-object? form) (reverse forms))))))

(define (count-pairs tree)
  (if (pair? tree) (+ 1 (count-pairs (car tree)) (count-pairs (cdr tree))) 0))
