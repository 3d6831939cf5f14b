;;; The operations of SRFI 151 that a host may have primitives for. The rest are in that library.

(##share bitwise-and bitwise-ior bitwise-xor bitwise-not arithmetic-shift)

;; An integer of any size is taken apart into pieces that are small on every host.
(define piece-size 16777216)

(define (piecewise operation a b)
  (let next ((a a) (b b) (pieces '()))
    (if (and (small-integer? a) (small-integer? b))
        (fold (operation a b) pieces (lambda (high piece) (add (multiply high piece-size) piece)))
        (next (floor-quotient a piece-size)
              (floor-quotient b piece-size)
              (cons (operation (modulo a piece-size) (modulo b piece-size)) pieces)))))

(define-syntax on-any-bits
  (syntax-rules ()
    ((_ small kind first second) (piecewise (lambda (a b) (small a b)) first second))))

(for-speed-with ##big-bits
  (define-syntax on-any-bits
    (syntax-rules ()
      ((_ small kind first second) (##big-bits first second kind)))))

(define (small-and a b)
  (cond ((or (zero? a) (same? b -1)) a)
        ((or (zero? b) (same? a -1)) b)
        (else (let ((half (small-and (small-shift a 1) (small-shift b 1))))
                (add (add half half) (if (or (even? a) (even? b)) 0 1))))))

(define (small-or a b) (subtract -1 (small-and (subtract -1 a) (subtract -1 b))))
(define (small-xor a b) (small-and (small-or a b) (subtract -1 (small-and a b))))

;; Shifts to the right by fewer than `long-shift` places.
(define long-shift 29)
(define (small-shift a count) (floor-quotient a (expt 2 count)))

(for-speed-with ##bit-and
  (define-inline (small-and a b) (##bit-and a b))
  (define-inline (small-or a b) (##bit-or a b))
  (define-inline (small-xor a b) (##bit-xor a b))
  (define-inline (small-shift a count) (##shift-right a count)))

(define-syntax define-bitwise
  (syntax-rules ()
    ((_ name unit kind (binary general small))
     (begin (define (general a b)
              (on-any-bits small kind (an-exact-integer a 'name) (an-exact-integer b 'name)))
            (define-inline (binary a b) (if (and (small-integer? a) (small-integer? b)) (small a b) (general a b)))
            (define-checked (name (integers anything (... ...))) (fold unit integers binary))
            (public (define-folding name binary (binary unit)))))))

(define-bitwise bitwise-and -1 0 (and-two general-and small-and))
(define-bitwise bitwise-ior 0 1 (or-two general-or small-or))
(define-bitwise bitwise-xor 0 2 (xor-two general-xor small-xor))

(define-inline (exact-operand value who) (if (small-integer? value) value (an-exact-integer value who)))

(public (define-inline (bitwise-not integer) (subtract -1 (exact-operand integer 'bitwise-not))))

(define (shift integer count)
  (exact-operand integer 'arithmetic-shift)
  (exact-operand count 'arithmetic-shift)
  (cond ((within? count long-shift) (multiply integer (small-shift 268435456 (- 28 count))))
        ((zero? integer) 0)
        ((less-than? 0 count) (shift-up integer (a-size count 'arithmetic-shift)))
        ((and (small-integer? integer) (less-than? (- long-shift) count)) (small-shift integer (- count)))
        (else (shift-down integer (subtract 0 count)))))

(define-inline (shift-up integer count) (multiply integer (expt 2 count)))
(define-inline (shift-down integer count) (shift-far integer count long-shift))

;; Words of 64 bits are common, and for them a few short steps are quicker than a power.
(for-speed
 (define (shift-up integer count)
   (if (< count 128) (shift (multiply integer 268435456) (- count 28)) (multiply integer (expt 2 count))))

 (define (shift-down integer count)
   (if (and (small-integer? integer) (less-than? count 128))
       (shift (small-shift integer 28) (- 28 count))
       (shift-far integer count long-shift))))

(for-speed-with ##big-shift-right
  ;; A primitive cannot wait for the collector to make room for a huge result.
  (define (shift-up integer count)
    (if (< count 30000000)
        (##big-shift-right (##big-shift integer (+ (quotient count 64) 1)) (- 64 (remainder count 64)))
        (multiply integer (expt 2 count))))

  (define (shift-down integer count)
    (if (small-integer? count) (##big-shift-right integer count) (if (less-than? integer 0) -1 0))))

;; Each step is twice as long as the last, so that a huge count makes no huge divisor.
(define (shift-far integer count step)
  (cond ((or (zero? integer) (same? integer -1)) integer)
        ((less-than? step count) (shift-far (floor-quotient integer (expt 2 step)) (subtract count step) (+ step step)))
        (else (floor-quotient integer (expt 2 count)))))

(define-inline (shift-right integer count)
  (if (small-integer? integer) (small-shift integer count) (shift integer (- count))))

(define-checked (arithmetic-shift integer count) (shift integer count))

(public (define-expander (arithmetic-shift form expand)
          (let ((count (and (list? form) (= (length form) 3) (caddr form))))
            (cond ((not (and (exact-integer? count) (< -29 count 29))) form)
                  ((< count 0) (expand `(shift-right ,(cadr form) ,(- count))))
                  (else (expand `(multiply (exact-operand ,(cadr form) 'arithmetic-shift) ,(expt 2 count))))))))
