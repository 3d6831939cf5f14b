;;; Work on large integers by halves, where the host's digits have 64 bits and its integers 63.
;;;
;;; (##big-part n start end) has those digits of n, and its sign. (##big-shift n count) puts so many
;;; digits of 0 after it.

(define-as-primitive (big-compare a b) ##big-compare)
(define-as-primitive (size-of number) ##big-size)

;; With fewer digits than this, the host's own methods are quicker.
(define least-halved 48)

(define-inline (high-part number count) (##big-part number count largest-count))
(define-inline (low-part number count) (##big-part number 0 count))
(define-inline (joined high count low) (big-add (##big-shift high count) low))

;; Karatsuba's three products, or two if the second number has no high part.
(define (big-multiply a b)
  (cond ((< (size-of a) (size-of b)) (big-multiply b a))
        ((< (size-of b) least-halved) (##big-multiply a b))
        (else (let* ((half (quotient (+ (size-of a) 1) 2))
                     (a-high (high-part a half))
                     (a-low (low-part a half)))
                (if (<= (size-of b) half)
                    (joined (big-multiply a-high b) half (big-multiply a-low b))
                    (let* ((b-high (high-part b half))
                           (b-low (low-part b half))
                           (high (big-multiply a-high b-high))
                           (low (big-multiply a-low b-low))
                           (both (big-multiply (big-add a-high a-low) (big-add b-high b-low))))
                      (joined (joined high half (big-subtract (big-subtract both high) low)) half low)))))))

;; Only a program that multiplies can make, in little time, a number that is long to divide or print.
(define (big-divide a b)
  (if-feature ##big-multiply (divide-by-halves a b) (##big-divide a b)))

(define (divide-by-halves a b)
  (let ((excess (- (size-of a) (size-of b))))
    (cond ((or (< excess (* 2 least-halved)) (< (size-of b) (* 2 least-halved))) (##big-divide a b))
          ((< (+ excess 2) (size-of b)) (divide-by-top a b (- (size-of b) excess 2)))
          (else (let* ((half (quotient excess 2))
                       (high (divide-by-halves (high-part a half) b))
                       (low (divide-by-halves (joined (cdr high) half (low-part a half)) b)))
                  (cons (joined (car high) half (car low)) (cdr low)))))))

;; Without their last digits, the two give a quotient that is at most 1 too far from zero.
(define (divide-by-top a b dropped)
  (let* ((guess (divide-by-halves (high-part a dropped) (high-part b dropped)))
         (left (big-subtract (joined (cdr guess) dropped (low-part a dropped))
                             (big-multiply (car guess) (low-part b dropped))))
         (sign (big-compare a 0)))
    (if (same? (big-compare 0 left) sign)
        (let ((unit (* sign (big-compare b 0))))
          (cons (big-subtract (car guess) unit) (big-add left (big-multiply unit b))))
        (cons (car guess) left))))

(define-inline (decimal-group) (* 1000000000 1000000000))

(define (big-integer->decimal number)
  (if-feature ##big-multiply
              (with-minus number (halved-codes (with-sign-of number number) (list (decimal-group)) '()))
              (grouped-codes number 10 (decimal-group))))

;; Puts a natural number's digits before `codes`. Each of the powers is the square of the next.
(define (halved-codes natural powers codes)
  (cond ((small-integer? natural) (prepend-digits natural 10 codes))
        ((< (* 2 (size-of (car powers))) (size-of natural))
         (halved-codes natural (cons (big-multiply (car powers) (car powers)) powers) codes))
        ((negative? (big-compare natural (car powers))) (halved-codes natural (cdr powers) codes))
        (else (let ((parts (big-divide natural (car powers))))
                (halved-codes (car parts) powers (padded-codes (cdr parts) (cdr powers) codes))))))

;; Likewise with leading zeros, for a number below the square of the first power, or below a group.
(define (padded-codes natural powers codes)
  (if (null? powers)
      (cdr (prepend-digits (+ natural (decimal-group)) 10 codes))
      (let ((parts (big-divide natural (car powers))))
        (padded-codes (car parts) (cdr powers) (padded-codes (cdr parts) (cdr powers) codes)))))
