;;; Comparing sets, and going through their members, always in rising order.

;; Says whether `differ?` accepts no code for any set and the next.
(define (none-differ? differ? sets who)
  (let next ((rest sets) (before #f) (holds #t))
    (if (null? rest)
        holds
        (let ((edges (whole-edges-of (car rest) who)))
          (next (cdr rest)
                edges
                (and holds (or (not before) (zero? (vector-length (merge-edges differ? before edges))))))))))

(define (char-set= . sets) (none-differ? only-one? sets 'char-set=))
(define (char-set<= . sets) (none-differ? only-first? sets 'char-set<=))

;; The modulus is a prime that keeps every step below 2^30.
(define (char-set-hash set (bound 0))
  (let ((edges (whole-edges-of set 'char-set-hash)))
    (unless (and (exact-integer? bound) (<= 0 bound))
      (expected "an exact integer that is not negative" bound 'char-set-hash))
    (do ((index 0 (+ index 1))
         (hash 0 (remainder (+ (* hash 61) (vector-ref edges index)) 16777213)))
        ((= index (vector-length edges)) (if (zero? bound) hash (remainder hash bound))))))

(define (count-codes edges)
  (do ((index 0 (+ index 2))
       (total 0 (+ total (- (vector-ref edges (+ index 1)) (vector-ref edges index)))))
      ((= index (vector-length edges)) total)))

(define (char-set-size set)
  (count-codes (whole-edges-of set 'char-set-size)))

(define (char-set-count counts? set)
  (a-procedure counts? 'char-set-count)
  (fold-members (lambda (character total) (if (counts? character) (+ total 1) total)) 0 set 'char-set-count))

(define (char-set-fold combine seed set)
  (fold-members (a-procedure combine 'char-set-fold) seed set 'char-set-fold))

(define (char-set-for-each procedure set)
  (a-procedure procedure 'char-set-for-each)
  (fold-members (lambda (character nothing) (procedure character) nothing) (if #f #f) set 'char-set-for-each))

(define (members set who)
  (reverse (fold-members cons '() set who)))

(define (char-set->list set) (members set 'char-set->list))
(define (char-set->string set) (list->string (members set 'char-set->string)))

;;; A cursor is the code of a member, or else `beyond-every-edge`.

(define (cursor-from code edges)
  (let ((index (edges-up-to code edges)))
    (if (odd? index) code (edge-at edges index))))

(define (a-cursor-in edges cursor who)
  (if (and (exact-integer? cursor) (odd? (edges-up-to cursor edges)))
      cursor
      (expected "a cursor at a member of the set" cursor who)))

(define (char-set-cursor set)
  (edge-at (whole-edges-of set 'char-set-cursor) 0))

(define (char-set-ref set cursor)
  (integer->char (a-cursor-in (whole-edges-of set 'char-set-ref) cursor 'char-set-ref)))

(define (char-set-cursor-next set cursor)
  (let ((edges (whole-edges-of set 'char-set-cursor-next)))
    (cursor-from (+ (a-cursor-in edges cursor 'char-set-cursor-next) 1) edges)))

(define (end-of-char-set? cursor)
  (if (exact-integer? cursor) (= cursor beyond-every-edge) (expected "a cursor" cursor 'end-of-char-set?)))

;; Goes on while the results are as true as `usual`, which is the result for an empty set. The last test is a tail call.
(define (test-members test usual set who)
  (a-procedure test who)
  (let ((edges (whole-edges-of set who)))
    (let next ((cursor (edge-at edges 0)))
      (if (= cursor beyond-every-edge)
          usual
          (let ((following (cursor-from (+ cursor 1) edges)))
            (if (= following beyond-every-edge)
                (test (integer->char cursor))
                (let ((result (test (integer->char cursor))))
                  (if (eq? (not result) usual) result (next following)))))))))

(define (char-set-every test set) (test-members test #t set 'char-set-every))
(define (char-set-any test set) (test-members test #f set 'char-set-any))
