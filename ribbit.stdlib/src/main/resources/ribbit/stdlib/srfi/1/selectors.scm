;;; Parts of a list, by position. All of these take dotted lists.

(define (too-short items who)
  (expected "a longer list" items who))

(define (after items count who)
  (if (not (and (exact-integer? count) (<= 0 count)))
      (expected "a count that is not negative" count who))
  (let skip ((rest items) (left count))
    (cond ((= left 0) rest)
          ((pair? rest) (skip (cdr rest) (- left 1)))
          (else (too-short items who)))))

(define (item-at items index who)
  (let ((rest (after items index who)))
    (if (pair? rest) (car rest) (too-short items who))))

(define (first items) (item-at items 0 'first))
(define (second items) (item-at items 1 'second))
(define (third items) (item-at items 2 'third))
(define (fourth items) (item-at items 3 'fourth))
(define (fifth items) (item-at items 4 'fifth))
(define (sixth items) (item-at items 5 'sixth))
(define (seventh items) (item-at items 6 'seventh))
(define (eighth items) (item-at items 7 'eighth))
(define (ninth items) (item-at items 8 'ninth))
(define (tenth items) (item-at items 9 'tenth))

(define (car+cdr pair)
  (a-pair pair 'car+cdr)
  (values (car pair) (cdr pair)))

;;; From the left

;; These two rely on there being `count` pairs.
(define (copy-front items count)
  (do ((rest items (cdr rest))
       (left count (- left 1))
       (front '() (cons (car rest) front)))
      ((= left 0) (reversed front))))

(define (cut-front! items count)
  (if (= count 0)
      '()
      (begin (set-cdr! (list-tail items (- count 1)) '())
             items)))

(define (drop items count) (after items count 'drop))

(define (take items count)
  (after items count 'take)
  (copy-front items count))

(define (take! items count)
  (after items count 'take!)
  (cut-front! items count))

(define (split-at items count)
  (let ((back (after items count 'split-at)))
    (values (copy-front items count) back)))

(define (split-at! items count)
  (let ((back (after items count 'split-at!)))
    (values (cut-front! items count) back)))

;;; From the right

(define (a-finite-list value who)
  (if (circular-list? value) (expected "a finite list" value who) value))

;; Counts the pairs that come before the last `count`.
(define (size-of-front items count who)
  (do ((rest (after (a-finite-list items who) count who) (cdr rest))
       (size 0 (+ size 1)))
      ((not (pair? rest)) size)))

(define (take-right items count) (after items (size-of-front items count 'take-right) 'take-right))
(define (drop-right items count) (copy-front items (size-of-front items count 'drop-right)))
(define (drop-right! items count) (cut-front! items (size-of-front items count 'drop-right!)))

(define (final-pair pair)
  (if (pair? (cdr pair)) (final-pair (cdr pair)) pair))

(define (checked-final-pair items who)
  (final-pair (a-finite-list (a-pair items who) who)))

(define (last-pair items) (checked-final-pair items 'last-pair))
(define (last items) (car (checked-final-pair items 'last)))
