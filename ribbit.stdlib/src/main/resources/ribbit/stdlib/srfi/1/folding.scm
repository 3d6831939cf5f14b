;;; Folding and mapping. Of several lists, all but one may be circular.

(define (with-pairs combine)
  (lambda (pairs result) (apply combine (join pairs (list result)))))

(define (with-items combine)
  (lambda (pairs result) (apply combine (join (cars pairs) (list result)))))

(define (fold-in-step-right combine initial lists who)
  (fold-one combine initial (fold-in-step cons '() lists who)))

(define (fold combine initial items . others)
  (a-procedure combine 'fold)
  (if (null? others)
      (fold-one combine initial (a-list items 'fold))
      (fold-in-step (with-items combine) initial (cons items others) 'fold)))

(define (fold-right combine initial items . others)
  (a-procedure combine 'fold-right)
  (if (null? others)
      (fold-one combine initial (reversed (a-list items 'fold-right)))
      (fold-in-step-right (with-items combine) initial (cons items others) 'fold-right)))

(define (pair-fold combine initial items . others)
  (fold-in-step (with-pairs (a-procedure combine 'pair-fold)) initial (cons items others) 'pair-fold))

(define (pair-fold-right combine initial items . others)
  (a-procedure combine 'pair-fold-right)
  (fold-in-step-right (with-pairs combine) initial (cons items others) 'pair-fold-right))

(define (reduce-one combine identity items)
  (if (null? items) identity (fold-one combine (car items) (cdr items))))

(define (reduce combine identity items)
  (reduce-one (a-procedure combine 'reduce) identity (a-list items 'reduce)))

(define (reduce-right combine identity items)
  (reduce-one (a-procedure combine 'reduce-right) identity (reversed (a-list items 'reduce-right))))

(define (count wanted? items . others)
  (fold-results (lambda (is-wanted total) (if is-wanted (+ total 1) total)) 0 wanted? items others 'count))

(define (map-in-order procedure items . others)
  (reversed (fold-results cons '() procedure items others 'map-in-order)))

(define (map! procedure items . others)
  (fold-one (lambda (result pair) (set-car! pair result) (cdr pair))
            items
            (reversed (fold-results cons '() procedure items others 'map!)))
  items)

(define (filter-map procedure items . others)
  (reversed (fold-results (lambda (result kept) (if result (cons result kept) kept))
                          '() procedure items others 'filter-map)))

(define (pair-for-each procedure items . others)
  (a-procedure procedure 'pair-for-each)
  (fold-in-step (lambda (pairs nothing) (apply procedure pairs) nothing)
                (if #f #f)
                (cons items others)
                'pair-for-each))
