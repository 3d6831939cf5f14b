;; SLIB's records, as vectors that start with their type. A type is its name and its fields.
(define (make-record-type name fields) (cons name fields))

(define (field-index type field)
  (- (length type) (length (memq field (cdr type)))))

(define (record-constructor type . fields)
  (let ((size (length type))
        (indexes (map (lambda (field) (field-index type field)) (if (null? fields) (cdr type) (car fields)))))
    (lambda contents
      (let ((record (make-vector size type)))
        (for-each (lambda (index value) (vector-set! record index value)) indexes contents)
        record))))

(define (record-predicate type)
  (lambda (value) (and (vector? value) (< 0 (vector-length value)) (eq? (vector-ref value 0) type))))

(define (record-accessor type field)
  (let ((index (field-index type field)))
    (lambda (record) (vector-ref record index))))

(define (record-modifier type field)
  (let ((index (field-index type field)))
    (lambda (record value) (vector-set! record index value))))
