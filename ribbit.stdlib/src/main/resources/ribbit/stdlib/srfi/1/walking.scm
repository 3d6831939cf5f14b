;;; The loops that the other files share. `who` is always the public procedure to blame.
;;;
;;; Results are gathered backwards and then reversed. That needs no stack, is safe when a continuation is called
;;; again, and spares the program the search for cycles that comes with set-cdr!.

;; Says whether `rest`, a tail of `items`, is its end. So only the part of a list that is passed is checked.
(define (at-end? rest items who)
  (cond ((pair? rest) #f)
        ((null? rest) #t)
        (else (expected "a list" items who))))

(define (fold-one combine result items)
  (if (pair? items)
      (fold-one combine (combine (car items) result) (cdr items))
      result))

(define (reverse-onto items tail)
  (if (pair? items)
      (reverse-onto (cdr items) (cons (car items) tail))
      tail))

(define (reversed items) (reverse-onto items '()))

(define (map-one procedure items)
  (reversed (fold-one (lambda (item results) (cons (procedure item) results)) '() items)))

(define (first-tail wanted? items who)
  (let search ((rest items))
    (cond ((at-end? rest items who) #f)
          ((wanted? (car rest)) rest)
          (else (search (cdr rest))))))

(define (negation wanted?)
  (lambda (item) (not (wanted? item))))

;;; Several lists in step

(define (any-at-end? rests lists who)
  (and (pair? rests)
       (or (at-end? (car rests) (car lists) who)
           (any-at-end? (cdr rests) (cdr lists) who))))

(define (cars pairs)
  (if (null? pairs) '() (cons (caar pairs) (cars (cdr pairs)))))

(define (cdrs pairs)
  (if (null? pairs) '() (cons (cdar pairs) (cdrs (cdr pairs)))))

;; A walk that takes this many steps checks, once, that one of its lists ends.
(define long-walk 100000)

;; Folds over the lists of corresponding pairs, as far as the shortest goes. `combine` may change their cdrs.
(define (fold-in-step combine initial lists who)
  (let walk ((rests lists) (result initial) (until-check long-walk))
    (if (and (eq? until-check 0) (not (first-tail list? rests who)))
        (expected "a list" (car lists) who))
    (if (any-at-end? rests lists who)
        result
        (let ((next (cdrs rests)))
          (walk next (combine rests result) (- until-check 1))))))

;; Folds `combine` over what `procedure` gives for each item, or for each row of corresponding items.
(define (fold-results combine initial procedure items others who)
  (a-procedure procedure who)
  (if (null? others)
      (fold-one (lambda (item result) (combine (procedure item) result)) initial (a-list items who))
      (fold-in-step (lambda (pairs result) (combine (apply procedure (cars pairs)) result))
                    initial
                    (cons items others)
                    who)))
