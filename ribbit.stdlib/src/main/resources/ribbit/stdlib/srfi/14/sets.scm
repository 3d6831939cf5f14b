;;; A set is a sorted vector of edges: the codes at which it starts and stops, by turns. No two edges are the same,
;;; so equal sets have equal vectors. The members of a set never change, even by a procedure whose name ends in !.
;;;
;;; A large standard set starts with only its edges in ASCII, and a table of them all that is unpacked when first
;;; needed. A program has no tables if it can neither come by a character beyond ASCII nor look at a set as a whole.
;;; Its sets are then right only within ASCII, which is all that it can ask about.

(define-record-type <char-set>
  (make-set edges table)
  char-set?
  (edges known-edges set-known-edges!)
  (table table-of set-table!))

(define (edges->set edges) (make-set edges #f))

(define (a-char-set value who)
  (if (char-set? value) value (expected "a character set" value who)))

(define-syntax if-tables
  (syntax-rules ()
    ((_ form) (if-feature (or whole-char-sets wide-text foreign) form #f))))

;; A table is the name of a symbol, which unlike a string takes no time to build at start-up.
(define-macro (packed-set ascii-edges . lines)
  `(make-set ,ascii-edges (if-tables ',(string->symbol (apply string-append lines)))))

;; The text gives the distance of each edge from the one before, in base 32: with digits from < on, but from _ on
;; for the last.
(define (unpack text)
  (let next ((index 0) (edge 0) (high 0) (edges '()))
    (if (= index (string-length text))
        (list->vector (reverse edges))
        (let ((code (char->integer (string-ref text index))))
          (if (< code (char->integer #\_))
              (next (+ index 1) edge (* 32 (+ high (- code (char->integer #\<)))) edges)
              (let ((edge (+ edge high (- code (char->integer #\_)))))
                (next (+ index 1) edge 0 (cons edge edges))))))))

(define (unpack-set! set)
  (when (table-of set)
    (set-known-edges! set (unpack (symbol->string (table-of set))))
    (set-table! set #f)))

;; These edges will do for making other sets.
(define (edges-of set who)
  (a-char-set set who)
  (if-tables (unpack-set! set))
  (known-edges set))

;; These are for any result that depends on all the members.
(define (whole-edges-of set who)
  (use-feature whole-char-sets)
  (edges-of set who))

;; Counts the edges that are not above a code. The count is odd if the code is a member.
(define (edges-up-to code edges)
  (let search ((low 0) (high (vector-length edges)))
    (if (= low high)
        low
        (let ((middle (quotient (+ low high) 2)))
          (if (< code (vector-ref edges middle))
              (search low middle)
              (search (+ middle 1) high))))))

(define (char-set-contains? set character)
  (a-char-set set 'char-set-contains?)
  (let ((code (char->integer (a-character character 'char-set-contains?))))
    (if-tables (when (> code #x7f) (unpack-set! set)))
    (odd? (edges-up-to code (known-edges set)))))

;; Folds over the members in rising order.
(define (fold-members combine seed set who)
  (let ((edges (whole-edges-of set who)))
    (let next-range ((index 0) (seed seed))
      (if (= index (vector-length edges))
          seed
          (let ((end (vector-ref edges (+ index 1))))
            (do ((code (vector-ref edges index) (+ code 1))
                 (seed seed (combine (integer->char code) seed)))
                ((= code end) (next-range (+ index 2) seed))))))))
