;;; Mapping and promises (R4RS 6.9).

(export map for-each)
(export-optional force)

(define (map-one procedure items)
  (if (null? items)
      items
      (cons (procedure (car items)) (map-one procedure (cdr items)))))

(define (for-each-one procedure items)
  (if (not (null? items))
      (begin (procedure (car items))
             (for-each-one procedure (cdr items)))))

;; Turns the rows of a table into its columns.
(define (transpose lists)
  (if (null? (car lists))
      '()
      (cons (map-one car lists) (transpose (map-one cdr lists)))))

;; Returns the version of map-one or for-each-one that takes several lists.
(define (over-lists traverse)
  (lambda (procedure . lists)
    (traverse (lambda (arguments) (apply-list procedure arguments))
              (transpose lists))))

(define map (over-lists map-one))
(define for-each (over-lists for-each-one))

(define-shortcuts map ((procedure items) (map-one procedure items)))
(define-shortcuts for-each ((procedure items) (for-each-one procedure items)))

;; A promise holds its thunk until it has a value.
(define (make-promise thunk)
  (##rib thunk #f promise-tag))

(define (force promise)
  (if (##field0 promise)
      (let ((value (call-thunk (##field0 promise))))
        ;; The thunk may itself have forced the promise.
        (if (##field0 promise)
            (begin (##field0-set! promise #f)
                   (##field1-set! promise value)))))
  (##field1 promise))
