;;; What a stream is. It holds the promise of a cell, which is either () or a pair of the promise of an element and
;;; another stream.
;;;
;;; Streams run in bounded space only if nothing holds on to a cell that has been passed. A closure that refers to
;;; a local recursive procedure keeps the whole stack alive, and with it the arguments of the procedure around it.
;;; So every loop in this library is a procedure of the top level, reached by a tail call.

(define-record-type <stream> (make-stream promise) stream?
  (promise stream-promise))

(define (a-stream value who)
  (if (stream? value) value (expected "a stream of SRFI 41" value who)))

(define (a-count value who)
  (if (and (exact-integer? value) (<= 0 value)) value (expected "a count that is not negative" value who)))

(define (cell-of source) (force (stream-promise source)))
(define (element-of cell) (force (car cell)))

(define stream-null (make-stream (make-promise '())))

(define (make-stream-pair element rest)
  (make-stream (make-promise (cons element rest))))

;; The stream that `expression` will give. A chain of these is forced by a loop.
(define-syntax lazily
  (syntax-rules ()
    ((_ expression) (make-stream (delay-force (stream-promise expression))))))

;; Likewise for the user's expression, which is checked. It has a promise of its own because a closure that eval makes
;; keeps the stack alive: were the check waiting on that stack, each step would hold on to the one before.
(define (promised-stream promise who)
  (lazily (a-stream (force promise) who)))

(define-syntax stream-cons
  (syntax-rules ()
    ((_ element rest) (make-stream-pair (delay element) (promised-stream (delay rest) 'stream-cons)))))

(define-syntax stream-lambda
  (syntax-rules ()
    ((_ formals form more ...) (blaming-lambda stream-lambda formals form more ...))))

(define-syntax blaming-lambda
  (syntax-rules ()
    ((_ who formals form ...) (lambda formals (promised-stream (delay (let () form ...)) 'who)))))
