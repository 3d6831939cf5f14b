;;; Operations on the bits from a start up to an end.

(define-syntax define-on-field
  (syntax-rules ()
    ((_ (name (parameter ...) start end) body)
     (define-on-integers (name parameter ... start end)
       (if (<= (a-place start 'name) end) body (expected "an end that is not before the start" end 'name))))))

(define (field-mask start end) (arithmetic-shift (low-bits (- end start)) start))
(define (field-of integer start end) (bitwise-and (arithmetic-shift integer (- start)) (low-bits (- end start))))

(define (with-field integer field start end)
  (bitwise-if (field-mask start end) (arithmetic-shift field start) integer))

(define-on-field (bit-field (integer) start end) (field-of integer start end))
(define-on-field (bit-field-any? (integer) start end) (any-bit-set? (field-mask start end) integer))
(define-on-field (bit-field-every? (integer) start end) (every-bit-set? (field-mask start end) integer))
(define-on-field (bit-field-clear (integer) start end) (with-field integer 0 start end))
(define-on-field (bit-field-set (integer) start end) (with-field integer -1 start end))
(define-on-field (bit-field-replace (target source) start end) (with-field target source start end))
(define-on-field (bit-field-replace-same (target source) start end) (bitwise-if (field-mask start end) source target))

(define-on-field (bit-field-rotate (integer count) start end)
  (if (= start end)
      integer
      (let ((field (field-of integer start end))
            (left (modulo count (- end start))))
        (with-field integer
                    (bitwise-ior (arithmetic-shift field left) (arithmetic-shift field (- left (- end start))))
                    start
                    end))))

(define-on-field (bit-field-reverse (integer) start end)
  (with-field integer (list->bits (reverse (bits->list (field-of integer start end) (- end start)))) start end))
