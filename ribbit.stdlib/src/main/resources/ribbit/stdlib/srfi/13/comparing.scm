;;; Prefixes, suffixes, order and hashing. Case is folded one character at a time, so that indexes keep their meaning.

(define (same-character? a b) (char=? a b))
(define (same-folded? a b) (char=? (char-foldcase a) (char-foldcase b)))

;; Counts the characters that match, up to a limit, going by `step` from an index in each string.
(define (count-matches same? a in-a b in-b step limit)
  (do ((count 0 (+ count 1))
       (in-a in-a (+ in-a step))
       (in-b in-b (+ in-b step)))
      ((or (= count limit) (not (same? (string-ref a in-a) (string-ref b in-b)))) count)))

(define (shorter size1 size2) (if (< size1 size2) size1 size2))

(define (prefix-length same? a start1 end1 b start2 end2)
  (count-matches same? a start1 b start2 1 (shorter (- end1 start1) (- end2 start2))))

(define (suffix-length same? a start1 end1 b start2 end2)
  (count-matches same? a (- end1 1) b (- end2 1) -1 (shorter (- end1 start1) (- end2 start2))))

(define-syntax define-affix
  (syntax-rules ()
    ((_ length-name predicate-name measure same?)
     (begin (define-with-ranges (length-name a b) (a start1 end1) (b start2 end2)
              (measure same? a start1 end1 b start2 end2))
            (define-with-ranges (predicate-name a b) (a start1 end1) (b start2 end2)
              (= (measure same? a start1 end1 b start2 end2) (- end1 start1)))))))

(define-affix string-prefix-length string-prefix? prefix-length same-character?)
(define-affix string-suffix-length string-suffix? suffix-length same-character?)
(define-affix string-prefix-length-ci string-prefix-ci? prefix-length same-folded?)
(define-affix string-suffix-length-ci string-suffix-ci? suffix-length same-folded?)

;;; Order

(define (plain-code character) (char->integer character))
(define (folded-code character) (char->integer (char-foldcase character)))

;; Calls one of three procedures with the index in `a` at which the ranges part.
(define (compare code-of a start1 end1 b start2 end2 if-less if-equal if-greater)
  (let next ((in-a start1) (in-b start2))
    (cond ((= in-a end1) (if (= in-b end2) (if-equal in-a) (if-less in-a)))
          ((= in-b end2) (if-greater in-a))
          (else (let ((left (code-of (string-ref a in-a)))
                      (right (code-of (string-ref b in-b))))
                  (cond ((= left right) (next (+ in-a 1) (+ in-b 1)))
                        ((< left right) (if-less in-a))
                        (else (if-greater in-a))))))))

(define-syntax define-compare
  (syntax-rules ()
    ((_ name code-of)
     (define-with-ranges (name a b if-less if-equal if-greater) (a start1 end1) (b start2 end2)
       (compare code-of a start1 end1 b start2 end2
                (a-procedure if-less 'name) (a-procedure if-equal 'name) (a-procedure if-greater 'name))))))

(define-compare string-compare plain-code)
(define-compare string-compare-ci folded-code)

(define (yes index) #t)
(define (no index) #f)

(define-syntax define-order
  (syntax-rules ()
    ((_ name folding-name outcome ...)
     (begin (define-with-ranges (name a b) (a start1 end1) (b start2 end2)
              (compare plain-code a start1 end1 b start2 end2 outcome ...))
            (define-with-ranges (folding-name a b) (a start1 end1) (b start2 end2)
              (compare folded-code a start1 end1 b start2 end2 outcome ...))))))

(define-order string= string-ci= no yes no)
(define-order string<> string-ci<> yes no yes)
(define-order string< string-ci< yes no no)
(define-order string> string-ci> no no yes)
(define-order string<= string-ci<= yes yes no)
(define-order string>= string-ci>= no yes yes)

;;; Hashing

;; The modulus is a prime that keeps every step below 2^30.
(define-syntax mix
  (syntax-rules ()
    ((_ hash code) (remainder (+ (* hash 61) code) 16777213))))

(define (hash-range hash text start end)
  (if (= start end)
      hash
      (hash-range (mix hash (char->integer (string-ref text start))) text (+ start 1) end)))

(define (bounded hash bound who)
  (cond ((eq? bound 0) hash)
        ((and (exact-integer? bound) (positive? bound)) (remainder hash bound))
        (else (expected "an exact integer that is not negative" bound who))))

(define-with-range (string-hash text (bound 0)) (text start end)
  (bounded (hash-range 0 text start end) bound 'string-hash))

;; This is the hash of the fully folded string, so that it suits R7RS's string-ci=? as well as string-ci=.
(define-with-range (string-hash-ci text (bound 0)) (text start end)
  (bounded (let next ((index start) (hash 0))
             (if (= index end)
                 hash
                 (let ((code (char->integer (string-ref text index))))
                   (if (< code #x80)
                       (next (+ index 1) (mix hash (if (and (< #x40 code) (< code #x5b)) (+ code #x20) code)))
                       (let ((folded (string-foldcase (substring text index end))))
                         (hash-range hash folded 0 (string-length folded)))))))
           bound
           'string-hash-ci))
