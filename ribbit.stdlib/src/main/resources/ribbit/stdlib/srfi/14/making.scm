;;; Making sets.
;;;
;;; Characters are gathered into runs, each a list of edges with the highest first. A character that is out of order
;;; starts another run, and the runs are merged at the end.

(define (gather character runs who)
  (let* ((code (char->integer (a-character character who)))
         (end (+ code 1)))
    (cond ((or (null? runs) (< code (cadr (car runs)))) (cons (list end code) runs))
          ((< code (caar runs)) runs)
          ((= code (caar runs)) (cons (cons end (cdar runs)) (cdr runs)))
          (else (cons (cons end (cons code (car runs))) (cdr runs))))))

(define (add-runs runs base who)
  (do ((rest runs (cdr rest))
       (vectors (list (edges-of base who)) (cons (list->vector (reverse (car rest))) vectors)))
      ((null? rest) (edges->set (merge-all either? vectors)))))

(define (add-list characters base who)
  (do ((rest (a-list characters who) (cdr rest))
       (runs '() (gather (car rest) runs who)))
      ((null? rest) (add-runs runs base who))))

(define (char-set . characters) (add-list characters char-set:empty 'char-set))
(define (list->char-set characters (base char-set:empty)) (add-list characters base 'list->char-set))
(define (list->char-set! characters base) (add-list characters base 'list->char-set!))

(define (add-string text base who)
  (add-list (string->list (a-string text who)) base who))

(define (string->char-set text (base char-set:empty)) (add-string text base 'string->char-set))
(define (string->char-set! text base) (add-string text base 'string->char-set!))

(define (->char-set value)
  (cond ((char-set? value) value)
        ((char? value) (char-set value))
        ((string? value) (string->char-set value))
        (else (expected "a character set, a character or a string" value '->char-set))))

(define (char-set-copy set)
  (edges->set (edges-of set 'char-set-copy)))

(define (add-unfolded stop? mapper successor seed base who)
  (a-procedure stop? who)
  (a-procedure mapper who)
  (a-procedure successor who)
  (let next ((seed seed) (runs '()))
    (if (stop? seed)
        (add-runs runs base who)
        (let ((runs (gather (mapper seed) runs who)))
          (next (successor seed) runs)))))

(define (char-set-unfold stop? mapper successor seed (base char-set:empty))
  (add-unfolded stop? mapper successor seed base 'char-set-unfold))

(define (char-set-unfold! stop? mapper successor seed base)
  (add-unfolded stop? mapper successor seed base 'char-set-unfold!))

(define (char-set-map mapper set)
  (a-procedure mapper 'char-set-map)
  (add-runs (fold-members (lambda (character runs) (gather (mapper character) runs 'char-set-map))
                          '()
                          set
                          'char-set-map)
            char-set:empty
            'char-set-map))

(define (add-filtered keep? set base who)
  (a-procedure keep? who)
  (add-runs (fold-members (lambda (character runs) (if (keep? character) (gather character runs who) runs)) '() set who)
            base
            who))

(define (char-set-filter keep? set (base char-set:empty)) (add-filtered keep? set base 'char-set-filter))
(define (char-set-filter! keep? set base) (add-filtered keep? set base 'char-set-filter!))

(define (add-range lower upper is-strict base who)
  (unless (and (exact-integer? lower) (<= 0 lower))
    (expected "an exact integer that is not negative" lower who))
  (unless (and (exact-integer? upper) (<= lower upper))
    (expected "an exact integer that is not below the lower bound" upper who))
  (let* ((start (min lower #x110000))
         (end (min upper #x110000))
         (range (if (= start end) '#() (vector start end)))
         (edges (merge-edges both? range (known-edges char-set:full))))
    (when (and is-strict (< (count-codes edges) (- upper lower)))
      (expected "a range in which every code is a character" (list lower upper) who))
    (edges->set (merge-edges either? edges (edges-of base who)))))

(define (ucs-range->char-set lower upper (is-strict #f) (base char-set:empty))
  (add-range lower upper is-strict base 'ucs-range->char-set))

(define (ucs-range->char-set! lower upper is-strict base)
  (add-range lower upper is-strict base 'ucs-range->char-set!))
