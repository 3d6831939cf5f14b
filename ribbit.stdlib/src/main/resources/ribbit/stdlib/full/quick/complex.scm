;;; Complex numbers whose parts are both floats.

(define-inline (has-float-parts? z)
  (and (nonreal? z) (float? (##field0 z)) (float? (##field1 z))))

;; Gives the number with the two parts, which may use those of `a` and `b`.
(define-syntax on-float-parts
  (syntax-rules ()
    ((_ ((a a-real a-imaginary) (b b-real b-imaginary)) real imaginary otherwise)
     (if (and (has-float-parts? a) (has-float-parts? b))
         (let ((a-real (##field0 a)) (a-imaginary (##field1 a)) (b-real (##field0 b)) (b-imaginary (##field1 b)))
           (if-can-make complex-tag (##rib real imaginary (complex-tag)) #f))
         otherwise))))

(define-inline (add-nonreal a b)
  (on-float-parts ((a p q) (b r s)) (##float-add p r) (##float-add q s) (add-complex add a b)))

(define-inline (subtract-nonreal a b)
  (on-float-parts ((a p q) (b r s)) (##float-subtract p r) (##float-subtract q s) (add-complex subtract a b)))

(define-inline (multiply-nonreal a b)
  (on-float-parts ((a p q) (b r s))
                  (##float-subtract (##float-multiply p r) (##float-multiply q s))
                  (##float-add (##float-multiply p s) (##float-multiply q r))
                  (multiply-complex a b)))

(define (magnitude z)
  (if (has-float-parts? z)
      (let ((norm (##float-add (##float-multiply (##field0 z) (##field0 z)) (##float-multiply (##field1 z) (##field1 z)))))
        (if (and (float-less? 1e-290 norm) (float-less? norm 1e290)) (##float-sqrt norm) (scaled-magnitude z)))
      (scaled-magnitude z)))
