;;; Hashes of any value, for SRFI 69. Each is a small integer that is not negative.

(##share eqv-hash equal-hash)

(define (eqv-hash value)
  (cond ((within? value 16777213) value)
        ((integer? value) (modulo value 16777213))
        ((char? value) (char->integer value))
        ((float? value) (if (finite? value) (float-hash value 1) 0))
        ((beyond-integers? value) (mix-hashes (eqv-hash (##field0 value)) (eqv-hash (##field1 value))))
        ((symbol? value) (symbol-hash value))
        (else (small-remainder (identity-of value) 16777213))))

(define-inline (symbol-hash symbol) (text-hash (spelling->string (spelling-of symbol))))

(for-speed-with ##identity
  (define-inline (symbol-hash symbol) (small-remainder (##identity symbol) 16777213)))

(define (mix-hashes a b) (mix-into a b))

(define (text-hash sequence)
  (do ((cursor (start-of sequence) (advance cursor))
       (hash 0 (mix-into hash (element-at sequence cursor))))
      ((is-end? sequence cursor) hash)))

;; Scales the float to between 1 and 2^24, and then takes its bits in three parts.
(define (float-hash x hash)
  (let ((size (float-abs x)))
    (cond ((float-less? 16777216. size) (float-hash (##float-divide x 16777216.) (+ hash 1)))
          ((and (float-less? 0. size) (float-less? size 1.)) (float-hash (##float-multiply x 16777216.) (+ hash 64)))
          (else (do ((count 3 (- count 1))
                     (rest x (##float-multiply (##float-subtract rest (round-float rest)) 67108864.))
                     (hash hash (mix-hashes (mix-hashes hash 0) (eqv-hash (##float->integer (round-float rest))))))
                    ((zero? count) hash))))))

;; How many more parts of the current value are looked at, so that a circular one ends.
(define parts-to-hash 0)

(define (equal-hash value)
  (set! parts-to-hash 256)
  (hash-into 0 value))

;; A symbol goes by its name, so that the hash is the same on every host.
(define (hash-into hash value)
  (set! parts-to-hash (- parts-to-hash 1))
  (cond ((negative? parts-to-hash) hash)
        ((pair? value) (hash-into (hash-into (mix-hashes hash 1) (car value)) (cdr value)))
        ((vector? value)
         (do ((cursor (start-of value) (advance cursor))
              (hash (mix-hashes hash 2) (hash-into hash (element-at value cursor))))
             ((or (is-end? value cursor) (negative? parts-to-hash)) hash)))
        (else (mix-hashes hash
                          (cond ((or (string? value) (bytevector? value)) (text-hash value))
                                ((symbol? value) (text-hash (spelling->string (spelling-of value))))
                                ((special? value) (cond ((null? value) 3) (value 4) (else 5)))
                                (else (eqv-hash value)))))))
