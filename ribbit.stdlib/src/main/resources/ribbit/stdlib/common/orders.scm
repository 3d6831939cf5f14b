;;; An order is a procedure that says how its first argument stands to its second. The comparisons
;;; of numbers, characters and strings are all made from one.

(define less 0)
(define equal 1)
(define greater 2)

(define (integer-order a b)
  (cond ((##< a b) less)
        ((##< b a) greater)
        (else equal)))

;; Returns a test that each argument does, or does not, stand in that way to the next.
(define (comparison order outcome wanted)
  (lambda (first . others) (each-stands? first others order outcome wanted)))

(define (each-stands? left others order outcome wanted)
  (or (null? others)
      (and (same? (same? (order left (car others)) outcome) wanted)
           (each-stands? (car others) (cdr others) order outcome wanted))))

(define-syntax define-comparisons
  (syntax-rules ()
    ((_ order equal-to less-than greater-than at-most at-least)
     (begin (define equal-to (comparison order equal #t))
            (define less-than (comparison order less #t))
            (define greater-than (comparison order greater #t))
            (define at-most (comparison order greater #f))
            (define at-least (comparison order less #f))))))

;; Makes comparisons of two values into primitive calls on their integer keys.
(define-syntax define-comparison-shortcuts
  (syntax-rules ()
    ((_ key equal-to less-than greater-than at-most at-least)
     (begin (define-shortcuts equal-to ((a b) (same? (key a) (key b))))
            (define-shortcuts less-than ((a b) (##< (key a) (key b))))
            (define-shortcuts greater-than ((a b) (##< (key b) (key a))))
            (define-shortcuts at-most ((a b) (not (##< (key b) (key a)))))
            (define-shortcuts at-least ((a b) (not (##< (key a) (key b)))))))))
