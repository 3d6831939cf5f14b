;;; Data whose parts are shared or circular: equal? (R7RS 6.1), and datum labels (2.4).
;;;
;;; The collector moves objects, so no table can find one by its address. A walk that must know what
;;; it has seen puts a mark in the place of each object's first part, and takes them all away before
;;; any other code runs. Only a program that can make a cycle has any of this.

(define-inline (may-make-cycles) (use-feature cycles))

(define (has-parts? value)
  (or (pair? value) (and (vector? value) (< 0 (sequence-length value)))))

(define (first-place value)
  (if (pair? value) (car value) (element value 0)))

(define (set-first-place! value contents)
  (if (pair? value) (set-car! value contents) (set-element! value 0 contents)))

;;; A mark holds the first part, and a note for the walk's own use.

(define-as-primitive (marked-part mark) ##field0)
(define-as-primitive (note-of mark) ##field1)
(define-as-primitive (set-note! mark note) ##field1-set!)

(define marked '())

;; Returns an object's mark. A new one has no note.
(define (mark-for value)
  (let ((first (first-place value)))
    (if (mark? first)
        first
        (let ((mark (##rib first #f (mark-tag))))
          (set! marked (cons value marked))
          (set-first-place! value mark)
          mark))))

;; A fault may have stopped `mark-for` half way.
(define (unmark-all!)
  (for-each-one (lambda (value)
                  (if (mark? (first-place value)) (set-first-place! value (marked-part (first-place value)))))
                marked)
  (set! marked '()))

(define-inline (tidy-after-fault!) (if-can-make mark-tag (unmark-all!) #f))

(define (unmarking result)
  (unmark-all!)
  result)

;; Returns the list of a marked object's parts.
(define (parts-of value mark)
  (cons (marked-part mark) (if (pair? value) (list (cdr value)) (cdr (sequence->list value)))))

;;; equal? first compares as for trees. If that goes on for long, it starts again with marks.

(define patience 0)

(define-inline (gives-up?)
  (if-feature (or cycles foreign)
              (or (zero? patience) (begin (set! patience (- patience 1)) #f))
              #f))

(define (equal? a b)
  (if (if-feature (or cycles foreign) (or (pair? a) (vector? a)) #f)
      (begin (set! patience 100000)
             (and (equal-trees? a b) (or (positive? patience) (unmarking (equal-graphs? a b)))))
      (equal-trees? a b)))

;; The notes join objects into classes that are taken to be equal.
(define (class-of mark)
  (if (note-of mark) (set-note! mark (class-of (note-of mark))) mark))

(define (equal-graphs? a b)
  (cond ((not (has-parts? a)) (and (not (has-parts? b)) (equal-trees? a b)))
        ((if (pair? a) (pair? b) (and (vector? b) (same? (sequence-length a) (sequence-length b))))
         (let ((left (mark-for a))
               (right (mark-for b)))
           (or (same? (class-of left) (class-of right))
               (begin (set-note! (class-of left) (class-of right))
                      (all-equal-graphs? (parts-of a left) (parts-of b right))))))
        (else #f)))

(define (all-equal-graphs? left right)
  (if (null? (cdr left))
      (equal-graphs? (car left) (car right))
      (and (equal-graphs? (car left) (car right)) (all-equal-graphs? (cdr left) (cdr right)))))

;;; Finding a cycle needs no marks. An endless way down comes back to an object that it has passed,
;;; and the one that is `kept` to compare with moves down whenever the depth has doubled.

(define (is-circular? value)
  (comes-back? value #f 1 1))

(define (comes-back? value kept depth limit)
  (cond ((not (has-parts? value)) #f)
        ((same? value kept) #t)
        ((same? depth limit) (part-comes-back? value value (+ depth 1) (+ limit limit)))
        (else (part-comes-back? value kept (+ depth 1) limit))))

(define (part-comes-back? value kept depth limit)
  (if (pair? value)
      (or (comes-back? (car value) kept depth limit) (comes-back? (cdr value) kept depth limit))
      (let next ((cursor (start-of value)))
        (and (not (is-end? value cursor))
             (or (comes-back? (element-at value cursor) kept depth limit) (next (advance cursor)))))))

;;; For writing, data become a tree with labels in it. A label holds its number, and its datum or,
;;; in a reference, #f.

(define label-count 0)

;; Labels every object that is met twice, or only those that are met again inside themselves.
(define (with-labels value labels-all)
  (find-repeats! value labels-all)
  (set! label-count 0)
  (unmarking (copy-with-labels value)))

;; A note is 'inside while the object's parts are visited, then 'passed; or #t if it needs a label.
(define (find-repeats! value labels-all)
  (if (has-parts? value)
      (let ((mark (mark-for value)))
        (cond ((not (note-of mark))
               (set-note! mark 'inside)
               (for-each-one (lambda (part) (find-repeats! part labels-all)) (parts-of value mark))
               (if (same? (note-of mark) 'inside) (set-note! mark 'passed)))
              ((or labels-all (same? (note-of mark) 'inside)) (set-note! mark #t))))))

(define (copy-with-labels value)
  (if (has-parts? value)
      (let ((mark (mark-for value))
            (number label-count))
        (cond ((small-integer? (note-of mark)) (##rib (note-of mark) #f (label-tag)))
              ((same? (note-of mark) #t)
               (set-note! mark number)
               (set! label-count (+ number 1))
               (##rib number (copy-parts value mark) (label-tag)))
              (else (copy-parts value mark))))
      value))

(define (copy-parts value mark)
  (let ((copies (map-one copy-with-labels (parts-of value mark))))
    (if (pair? value) (cons (car copies) (cadr copies)) (list->vector copies))))

;;; The reader and the compiler give a tree in which a label is (#= NUMBER DATUM), and a reference is
;;; (#= NUMBER).

(define-inline (label-mark) (words "#="))

;; The labels that have been met, as a tree of ../eval/scopes.scm whose paths are their numbers.
(define tied '())

;; The number in a reference that had no label, or #f.
(define loose-label #f)

(define (tie-labels tree)
  (may-make-cycles)
  (let ((datum (tie tree '())))
    (set! tied '())
    datum))

;; Returns the datum for a tree, which the labels with these numbers stand for.
(define (tie tree numbers)
  (cond ((vector? tree)
         (let ((made (noting numbers (new-vector (sequence-length tree) 0))))
           (overwrite! made 0 (list->vector (map-one (lambda (item) (tie item '())) (sequence->list tree))))
           made))
        ((not (pair? tree)) (noting numbers tree))
        ((not (and (same? (car tree) (label-mark)) (pair? (cdr tree)) (small-integer? (cadr tree))))
         (let ((made (noting numbers (cons #f #f))))
           (set-car! made (tie (car tree) '()))
           (set-cdr! made (tie (cdr tree) '()))
           made))
        ((pair? (cddr tree)) (tie (caddr tree) (cons (cadr tree) numbers)))
        (else (let ((found (bindings-at (cadr tree) tied)))
                (if (null? found) (set! loose-label (cadr tree)) (noting numbers (car found)))))))

(define (noting numbers datum)
  (for-each-one (lambda (number) (set! tied (with-binding datum number tied))) numbers)
  datum)
