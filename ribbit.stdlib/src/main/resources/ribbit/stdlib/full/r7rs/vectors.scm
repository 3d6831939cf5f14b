;;; What R7RS adds for vectors (6.8), and for mapping them (6.10).

(export vector-copy vector-copy! vector-append vector->string string->vector vector-map vector-for-each)

(define-with-range (vector->list (elements a-vector)) (elements start end)
  (range->list elements start end))

(define-with-range (vector-fill! (elements a-vector) value) (elements start end)
  (may-make-cycles)
  (fill-range! elements value start end))

(define-unranged (vector->list (elements a-vector)) whole-vector->list (sequence->list elements))

(define-unranged (vector-fill! (elements a-vector) (value any-value)) whole-vector-fill!
  (may-make-cycles)
  (fill-sequence! elements value))

(define-with-range (vector-copy (elements a-vector)) (elements start end)
  (subsequence elements start end (vector-tag)))

(define-with-range (vector-copy! (target a-vector) at (source a-vector)) (source start end)
  (may-make-cycles)
  (copy-range! target at source start end 'vector-copy!))

(define-checked (vector-append (vectors a-vector ...))
  (concatenate! (new-vector (total-length vectors) 0) vectors))

(define-with-range (vector->string (elements a-vector)) (elements start end)
  (characters->string (range->list elements start end) 'vector->string))

(define-with-range (string->vector (text a-string)) (text start end)
  (list->vector (codes->characters (range->list text start end))))

;; The results are gathered in a list, so that a second return changes no earlier vector.
(define-checked (vector-map (procedure a-procedure) (first a-vector) (others a-vector ...))
  (list->vector (map-lists procedure (map-one sequence->list (cons first others)))))

(define-checked (vector-for-each (procedure a-procedure) (first a-vector) (others a-vector ...))
  (for-each-index procedure identity first others))
