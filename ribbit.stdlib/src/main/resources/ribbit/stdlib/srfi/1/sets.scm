;;; Lists as sets. The first argument of `same?` always comes from the earlier list.

(define (in-later? same? item set)
  (and (pair? set) (or (same? item (car set)) (in-later? same? item (cdr set)))))

(define (in-earlier? same? item set)
  (and (pair? set) (or (same? (car set) item) (in-earlier? same? item (cdr set)))))

(define (all? wanted? items)
  (or (not (pair? items)) (and (wanted? (car items)) (all? wanted? (cdr items)))))

(define (check-sets same? sets who)
  (a-procedure same? who)
  (each-of a-list sets who))

(define (subset? same? left right)
  (all? (lambda (item) (in-later? same? item right)) left))

(define (same-set? same? left right)
  (and (subset? same? left right)
       (all? (lambda (item) (in-earlier? same? item left)) right)))

(define (lset<= same? . sets) (chained? subset? same? sets 'lset<=))
(define (lset= same? . sets) (chained? same-set? same? sets 'lset=))

(define (adjoin-all same? set items)
  (fold-one (lambda (item set) (if (in-earlier? same? item set) set (cons item set))) set items))

(define (lset-adjoin same? set . items)
  (adjoin-all (a-procedure same? 'lset-adjoin) (a-list set 'lset-adjoin) items))

(define (union same? sets who)
  (check-sets same? sets who)
  (fold-one (lambda (set result)
              (if (or (null? result) (eq? set result)) set (adjoin-all same? result set)))
            '()
            sets))

(define (lset-union same? . sets) (union same? sets 'lset-union))
(define (lset-union! same? . sets) (union same? sets 'lset-union!))

(define (in-all same? sets who)
  (check-sets same? sets who)
  (lambda (item) (all? (lambda (set) (in-later? same? item set)) sets)))

(define (in-none same? sets who)
  (check-sets same? sets who)
  (lambda (item) (all? (lambda (set) (not (in-later? same? item set))) sets)))

(define (lset-intersection same? set . others)
  (keep (in-all same? others 'lset-intersection) set 'lset-intersection))

(define (lset-intersection! same? set . others)
  (keep (in-all same? others 'lset-intersection!) set 'lset-intersection!))

(define (lset-difference same? set . others)
  (keep (in-none same? others 'lset-difference) set 'lset-difference))

(define (lset-difference! same? set . others)
  (keep (in-none same? others 'lset-difference!) set 'lset-difference!))

(define (lset-diff+intersection same? set . others)
  (separate (in-none same? others 'lset-diff+intersection) set 'lset-diff+intersection))

(define (lset-diff+intersection! same? set . others)
  (separate (in-none same? others 'lset-diff+intersection!) set 'lset-diff+intersection!))

(define (exclusive-or same? sets who)
  (check-sets same? sets who)
  (reduce-one (lambda (right left)
                (reverse-onto (keep (lambda (item) (not (in-later? same? item right))) left who)
                              (keep (lambda (item) (not (in-earlier? same? item left))) right who)))
              '()
              sets))

(define (lset-xor same? . sets) (exclusive-or same? sets 'lset-xor))
(define (lset-xor! same? . sets) (exclusive-or same? sets 'lset-xor!))
