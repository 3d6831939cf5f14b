;;; Operations on all of an integer's bits, and on single ones.

(define-syntax define-on-integers
  (syntax-rules ()
    ((_ (name parameter ...) body)
     (define (name parameter ...) (an-exact-integer parameter 'name) ... body))))

(define-on-integers (bitwise-nand a b) (bitwise-not (bitwise-and a b)))
(define-on-integers (bitwise-nor a b) (bitwise-not (bitwise-ior a b)))
(define-on-integers (bitwise-andc1 a b) (bitwise-and (bitwise-not a) b))
(define-on-integers (bitwise-andc2 a b) (bitwise-and a (bitwise-not b)))
(define-on-integers (bitwise-orc1 a b) (bitwise-ior (bitwise-not a) b))
(define-on-integers (bitwise-orc2 a b) (bitwise-ior a (bitwise-not b)))
(define-on-integers (bitwise-if mask a b) (bitwise-xor b (bitwise-and mask (bitwise-xor a b))))

(define (bitwise-eqv . integers)
  (do ((rest integers (cdr rest))
       (result -1 (bitwise-not (bitwise-xor result (an-exact-integer (car rest) 'bitwise-eqv)))))
      ((null? rest) result)))

;; Only the bits that differ from the sign count.
(define (without-sign integer)
  (if (negative? integer) (bitwise-not integer) integer))

;; Finds a power of 2 that is long enough, and then halves it, so that a huge integer takes few shifts.
(define-on-integers (integer-length integer)
  (let ((natural (without-sign integer)))
    (let widen ((width 16))
      (if (zero? (arithmetic-shift natural (- width)))
          (let narrow ((rest natural) (step (quotient width 2)) (total 0))
            (if (zero? step)
                (+ total rest)
                (let ((upper (arithmetic-shift rest (- step))))
                  (if (zero? upper)
                      (narrow rest (quotient step 2) total)
                      (narrow upper (quotient step 2) (+ total step))))))
          (widen (* width 2))))))

(define (low-bits count) (- (arithmetic-shift 1 count) 1))

(define-on-integers (bit-count integer)
  (let count ((natural (without-sign integer)))
    (if (< natural #x10000000)
        (do ((rest natural (bitwise-and rest (- rest 1)))
             (total 0 (+ total 1)))
            ((zero? rest) total))
        (let ((half (quotient (integer-length natural) 2)))
          (+ (count (arithmetic-shift natural (- half))) (count (bitwise-and natural (low-bits half))))))))

(define-on-integers (first-set-bit integer)
  (if (zero? integer) -1 (- (integer-length (bitwise-xor integer (- integer 1))) 1)))

(define-on-integers (any-bit-set? mask integer) (not (zero? (bitwise-and mask integer))))
(define-on-integers (every-bit-set? mask integer) (= mask (bitwise-and mask integer)))

(define (a-place value who)
  (if (negative? (an-exact-integer value who)) (expected "an index that is not negative" value who) value))

(define (is-set? index integer)
  (eqv? (bitwise-and (arithmetic-shift integer (- index)) 1) 1))

(define (with-bit index integer bit)
  (if (eq? (is-set? index integer) (and bit #t)) integer (bitwise-xor integer (arithmetic-shift 1 index))))

(define (bit-set? index integer)
  (is-set? (a-place index 'bit-set?) (an-exact-integer integer 'bit-set?)))

(define (copy-bit index integer bit)
  (with-bit (a-place index 'copy-bit) (an-exact-integer integer 'copy-bit) bit))

(define-on-integers (bit-swap first second integer)
  (with-bit (a-place first 'bit-swap)
            (with-bit (a-place second 'bit-swap) integer (is-set? first integer))
            (is-set? second integer)))
