;;; The streams of section 3.5. The procedures that SRFI 41 also has are defined there, for both kinds of stream.

;; Readers define their own stream-car and stream-cdr on exactly this.
(define-syntax cons-stream
  (syntax-rules ()
    ((_ first rest) (cons first (delay rest)))))

(define the-empty-stream '())
(define stream-nil '())

(define (empty-stream? value) (stream-null? value))

(define (a-stream-pair value who)
  (if (stream-pair? value) value (expected "a stream that is not empty" value who)))

(define (stream-first source) (stream-car (a-stream-pair source 'stream-first)))
(define (stream-rest source) (stream-cdr (a-stream-pair source 'stream-rest)))

(define (a-count value who)
  (if (and (exact-integer? value) (<= 0 value)) value (expected "a count that is not negative" value who)))

;; `count` is what the caller asked for, of a stream of which `rest` is left.
(define (check-more rest count who)
  (cond ((stream-null? rest) (expected "a count within the stream" count who))
        ((not (stream-pair? rest)) (expected "a stream" rest who))))

;; Gives a list, as in MIT Scheme, and computes nothing past its last element.
(define (stream-head source count)
  (if (= (a-count count 'stream-head) 0)
      '()
      (let gather ((rest source) (left count) (elements '()))
        (check-more rest count 'stream-head)
        (let ((elements (cons (stream-car rest) elements)))
          (if (= left 1)
              (reverse elements)
              (gather (stream-cdr rest) (- left 1) elements))))))

(define (stream-tail source count)
  (skip (a-count count 'stream-tail) source count))

(define (skip left rest count)
  (if (= left 0)
      rest
      (begin (check-more rest count 'stream-tail)
             (skip (- left 1) (stream-cdr rest) count))))
