;;; The kinds of list, and their equality.

(define (proper-list? value) (list? value))

;; On a circle, `fast` catches up with `slow`.
(define (circular-list? value)
  (let race ((fast value) (slow value))
    (and (pair? fast)
         (pair? (cdr fast))
         (or (eq? (cdr fast) slow) (race (cddr fast) (cdr slow))))))

(define (dotted-list? value)
  (not (or (list? value) (circular-list? value))))

(define (not-pair? value) (not (pair? value)))

(define (null-list? items) (at-end? items items 'null-list?))

(define (length+ items)
  (and (not (circular-list? items))
       (length (a-list items 'length+))))

;; Says whether each of the lists is related to the next.
(define (chained? related? same? lists who)
  (a-procedure same? who)
  (each-of a-list lists who)
  (or (null? lists)
      (let compare ((left (car lists)) (others (cdr lists)))
        (or (null? others)
            (and (or (eq? left (car others)) (related? same? left (car others)))
                 (compare (car others) (cdr others)))))))

(define (same-items? same? left right)
  (if (and (pair? left) (pair? right))
      (and (same? (car left) (car right)) (same-items? same? (cdr left) (cdr right)))
      (eq? left right)))

(define (list= same? . lists) (chained? same-items? same? lists 'list=))
