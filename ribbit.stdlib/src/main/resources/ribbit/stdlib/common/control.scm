;;; Applying, mapping and promises (R4RS 6.9).

(export map for-each apply call-with-current-continuation)
(export-optional force)

(define (map-one procedure items)
  (if (at-end? items)
      '()
      (cons (procedure (car items)) (map-one procedure (cdr items)))))

(define (map-two procedure left right)
  (if (or (at-end? left) (at-end? right))
      '()
      (cons (procedure (car left) (car right)) (map-two procedure (cdr left) (cdr right)))))

(define (for-each-one procedure items)
  (if (not (at-end? items))
      (begin (procedure (car items))
             (for-each-one procedure (cdr items)))))

;; Turns the rows of a table into its columns.
(define (transpose lists)
  (if (has-ended? lists)
      '()
      (cons (map-one car lists) (transpose (map-one cdr lists)))))

;; Returns the version of map-one or for-each-one that takes several lists.
(define (over-lists traverse)
  (lambda (procedure . lists)
    (traverse (lambda (arguments) (apply-list procedure arguments))
              (transpose lists))))

(define map (over-lists map-one))
(define for-each (over-lists for-each-one))

(define-shortcuts map
  ((procedure items) (map-one procedure items))
  ((procedure left right) (map-two procedure left right)))

(define-shortcuts for-each ((procedure items) (for-each-one procedure items)))

(define (apply procedure . arguments)
  (apply-list procedure (reduce-right cons arguments)))

(define-shortcuts apply ((procedure arguments) (apply-list procedure arguments)))

(define call/cc call-with-current-continuation)

;; A promise holds its thunk until it has a value.
(define (make-promise thunk)
  (##rib thunk #f (promise-tag)))

(define (force promise)
  (if (##field0 promise)
      (let ((value (call-thunk (##field0 promise))))
        ;; The thunk may itself have forced the promise.
        (if (##field0 promise) (##field1-set! promise value))
        (##field0-set! promise #f)
        (force promise))
      (##field1 promise)))
