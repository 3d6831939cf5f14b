;;; The numeral of any number. A float gets the fewest digits that read back as it, and of those the
;;; nearest.

(define-inline (number->codes z radix)
  (if (beyond-integers? z) (other->codes z radix) (integer->codes z radix)))

(define-inline (number->decimal z)
  (if (beyond-integers? z) (other->codes z 10) (decimal-codes z)))

(define (other->codes z radix)
  (cond ((float? z) (float->codes z radix))
        ((ratio? z)
         (append-two (integer->codes (top-part z) radix) (cons (code #\/) (integer->codes (bottom-part z) radix))))
        ((nonreal? z)
         (append-two (if (zero? (real-part z)) '() (number->codes (real-part z) radix))
                     (imaginary->codes (imag-part z) radix)))
        (else '())))

(define (imaginary->codes y radix)
  (let* ((codes (number->codes y radix))
         (signed (if (sign-of codes) codes (cons (code #\+) codes))))
    (append-two (if (same? (abs y) 1) (list (car signed)) signed) (codes-of "i"))))

(define (float->codes x radix)
  (cond ((nan? x) (codes-of "+nan.0"))
        ((infinite? x) (cons (if (has-sign? x) (code #\-) (code #\+)) (codes-of "inf.0")))
        ((has-sign? x) (cons (code #\-) (float->codes (float-abs x) radix)))
        ((float-less? 0. x) (shortest-codes x radix (coarse-scale x radix)))
        (else (codes-of "0.0"))))

;; The exponent of a power of the radix that is just more than the gap between x and its neighbours.
;; At most one multiple of that reads back as x.
(define (coarse-scale x radix)
  (let* ((gap (##float-add (##float-multiply x 2.220446049250313e-16) 5e-324))
         (exponent (##float-divide (##float-log gap) (##float-log (##integer->float radix)))))
    (+ (##float->integer (round-float exponent)) 1)))

;; Tries the multiples of radix^scale, which is up / down, and then finer ones. Just above a power of
;; 2 the gap is wider, so there the next multiple up may read back although the nearest does not.
(define (shortest-codes x radix scale)
  (let ((top (float-top x))
        (bottom (float-bottom x))
        (power (with-scale cons 1 1 radix scale)))
    (let next ((scale scale) (down (cdr power)))
      (define (attempt digits)
        (and (zero? (##float-compare (fraction->float (multiply digits (car power)) down) x))
             (lay-out digits radix scale)))
      (let ((nearest (round-fraction (multiply top down) (multiply bottom (car power)))))
        (or (attempt nearest)
            (and (may-be-power-of-two? x) (attempt (add nearest 1)))
            (next (- scale 1) (multiply down radix)))))))

;; For any other float, unless it is tiny, 2^-53 of it is more than half the gap.
(define (may-be-power-of-two? x)
  (zero? (##float-compare x (##float-add x (##float-multiply x 1.1102230246251565e-16)))))

(define (lay-out digits radix scale)
  (if (zero? (remainder digits radix))
      (lay-out (divide digits radix) radix (+ scale 1))
      (let* ((codes (integer->codes digits radix))
             (point (+ (count-items codes) scale)))
        (if (and (same? radix 10) (or (< point -5) (< 21 point) (< 6 scale)))
            (append-two (with-point codes 1) (cons (code #\e) (integer->codes (- point 1) 10)))
            (with-point codes point)))))

;; Puts a point after so many digits, and zeros where they are needed to have one on each side.
(define (with-point codes point)
  (if (< point 1)
      (with-point (cons (code #\0) codes) (+ point 1))
      (let ((rest (if (null? (cdr codes)) (codes-of "0") (cdr codes))))
        (cons (car codes) (if (same? point 1) (cons (code #\.) rest) (with-point rest (- point 1)))))))
