;;; Numerals of every kind (R7RS 7.1.1). A point is allowed in any radix. Each parser takes a list of
;;; lower-case codes, and the code of the exactness prefix or #f, and gives a number or #f.

;; Why the latest numeral has no value although it is well formed, or #f.
(define numeral-fault #f)

(define (refuse-numeral reason)
  (set! numeral-fault reason)
  #f)

(define-inline (other-number? codes) numeral-fault)
(define-inline (other-exact-number? codes) #f)
(define-inline (why-no-number) numeral-fault)

(define-syntax numeral-needing
  (syntax-rules ()
    ((_ feature reason result) (if-feature feature result (refuse-numeral (words reason))))))

(define-syntax inexact-numeral
  (syntax-rules ()
    ((_ result) (numeral-needing ieee-float "this needs the feature ieee-float: " result))))

;; The caller's `seen` is empty.
(define (parse-number codes radix seen)
  (set! numeral-fault #f)
  (if-feature optimize/smallest
              (parse-prefixed codes radix #f #f)
              (or (parse-digits codes radix 1 0)
                  (and (may-be-numeral? codes radix) (parse-prefixed codes radix #f #f)))))

(define (has-several? codes)
  (and (pair? codes) (pair? (cdr codes))))

(define (may-be-numeral? codes radix)
  (and (has-several? codes)
       (or (< 10 radix) (digit? (car codes)) (memq (car codes) (codes-of "-.+#")))))

(define (parse-prefixed codes radix has-radix exactness)
  (cond ((not (and (has-several? codes) (same? (car codes) (code #\#))))
         (or (parse-real codes radix exactness) (parse-complex codes radix exactness)))
        ((memq (cadr codes) (codes-of "ei"))
         (and (not exactness) (parse-prefixed (cddr codes) radix has-radix (cadr codes))))
        (else (and (not has-radix)
                   (positive? (radix-of (cadr codes)))
                   (parse-prefixed (cddr codes) (radix-of (cadr codes)) #t exactness)))))

(define (sign-of codes)
  (and (pair? codes) (memq (car codes) (codes-of "+-")) (car codes)))

;; Parses what follows the sign, if there is one.
(define (parse-signed codes parse-unsigned)
  (let* ((sign (sign-of codes))
         (size (parse-unsigned (if sign (cdr codes) codes))))
    (if (and size (same? sign (code #\-))) (negate size) size)))

(define (parse-real codes radix exactness)
  (parse-signed codes
                (lambda (rest)
                  (or (if-feature optimize/smallest #f (and (not exactness) (parse-digits rest radix 1 0)))
                      (parse-fraction rest radix exactness)
                      (and (sign-of codes) (not (same? exactness (code #\e))) (parse-unbounded rest))))))

(define (parse-unbounded codes)
  (cond ((null? (after-prefix (codes-of "inf.0") codes)) (inexact-numeral +inf.0))
        ((null? (after-prefix (codes-of "nan.0") codes)) (inexact-numeral +nan.0))
        (else #f)))

(define (parse-fraction codes radix exactness)
  (let* ((slash (memq (code #\/) codes))
         (suffix (and (same? radix 10) (from-any (codes-of "esfdl") codes)))
         (mantissa (up-to (or slash suffix) codes))
         (point (and (not slash) (memq (code #\.) mantissa)))
         (places (if point (cdr point) '()))
         (top (parse-padded (append-two (up-to point mantissa) places) radix 1 #t))
         (bottom (if slash (parse-padded (cdr slash) radix 1 #t) 1))
         (exponent (if suffix (parse-signed (cdr suffix) (lambda (rest) (parse-digits rest 10 1 0))) 0)))
    (define (scaled receiver limit)
      (with-scale receiver top bottom radix
                  (- (max (- limit) (min exponent limit)) (count-items places))))
    (cond ((not (and top bottom exponent)) #f)
          ((zero? bottom) (refuse-numeral (words "division by zero: ")))
          ;; Past this limit, no exponent changes the float.
          ((if exactness (same? exactness (code #\i)) (or point suffix (memq (code #\#) codes)))
           (inexact-numeral (scaled fraction->float (+ 330 (count-items mantissa)))))
          ((less-than? largest-exponent (abs exponent))
           (refuse-numeral (words "the exponent passes 100000: ")))
          (else (scaled parsed-fraction largest-exponent)))))

(define parsed-fraction
  (if-feature ratios
              fraction
              (lambda (top bottom)
                (or (exact-quotient top bottom) (refuse-numeral (words "this needs the feature ratios: "))))))

;; Tries each sign as the start of the imaginary part, and each @ as the end of the magnitude.
(define (parse-complex codes radix exactness)
  (define (part codes) (parse-real codes radix exactness))
  (let next ((rest (from-any (codes-of "+-@") codes)))
    (and rest
         (let* ((is-polar (not (sign-of rest)))
                (backwards (reverse rest))
                (first (if (and (same? rest codes) (not is-polar)) (part (codes-of "0")) (part (up-to rest codes))))
                (second (cond ((not first) #f)
                              (is-polar (part (cdr rest)))
                              ((not (same? (car backwards) (code #\i))) #f)
                              ((has-several? (cdr rest)) (part (reverse (cdr backwards))))
                              (else (part (cons (car rest) (codes-of "1")))))))
           (cond ((not second) (next (from-any (codes-of "+-@") (cdr rest))))
                 ((zero? second) first)
                 (else (numeral-needing complex "this needs the feature complex: "
                         (if is-polar (parsed-polar first second exactness) (rectangular first second)))))))))

(define (parsed-polar size turn exactness)
  (inexact-numeral
   (let ((z (polar size turn)))
     (if (and (same? exactness (code #\e)) (finite? z)) (exact z) z))))
