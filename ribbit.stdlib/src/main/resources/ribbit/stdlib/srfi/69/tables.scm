;;; A table keeps its entries in the order in which they came, so that going through it gives the same
;;; on every host, whatever the hashes are.
;;;
;;; An entry is four elements of one vector: its hash, or #f once it is deleted; its key; its value;
;;; and the index of the next entry in its bucket, or #f. A bucket is the index of its first entry.

(define-record-type hash-table
  (new-table same? hasher hash-of buckets entries end size)
  hash-table?
  (same? table-same?)
  (hasher table-hasher)
  (hash-of table-hash-of)
  (buckets table-buckets set-table-buckets!)
  (entries table-entries set-table-entries!)
  (end table-end set-table-end!)
  (size table-size set-table-size!))

(define (a-table value who)
  (if (hash-table? value) value (expected "a hash table" value who)))

;;; Hash functions

(define largest-hash 16777213)

(define (bounded number bound who)
  (if (positive? (an-exact-integer bound who))
      (remainder number bound)
      (expected "a bound above 0" bound who)))

(define (hash value (bound largest-hash))
  (bounded (equal-hash value) bound 'hash))

(define (hash-by-identity value (bound largest-hash))
  (bounded (eqv-hash value) bound 'hash-by-identity))

;; Of two numbers that are =, one may be exact.
(define (number-hash value (bound largest-hash))
  (bounded (+ (real-hash (real-part value)) (real-hash (imag-part value))) bound 'hash))

(define (real-hash value)
  (eqv-hash (if (and (inexact? value) (rational? value)) (exact value) value)))

(define (usual-hasher same?)
  (cond ((or (eq? same? eq?) (eq? same? eqv?)) hash-by-identity)
        ((eq? same? string-ci=?) string-hash-ci)
        ((eq? same? =) number-hash)
        (else hash)))

;; The SRFI leaves open whether a hash function gets a bound, and programs write both kinds.
(define (hash-of-key hasher who)
  (define (reduced number)
    (modulo (an-exact-integer number who) largest-hash))
  (cond ((eq? hasher hash) equal-hash)
        ((eq? hasher hash-by-identity) eqv-hash)
        ((takes-one? hasher) (lambda (key) (reduced (hasher key))))
        (else (lambda (key) (reduced (hasher key largest-hash))))))

;;; Entries

(define least-capacity 7)

(define (empty-table same? hasher hash-of)
  (new-table same? hasher hash-of (make-vector least-capacity #f) (make-vector (* 4 least-capacity) #f) 0 0))

(define (table-for same? hasher who)
  (if (eq? hasher absent)
      (table-for same? (usual-hasher same?) who)
      (empty-table (a-procedure same? who) (a-procedure hasher who) (hash-of-key hasher who))))

(define (hash-for table key who)
  ((table-hash-of (a-table table who)) key))

;; Returns the index of a key's entry, or #f.
(define (find-entry table key code)
  (let ((entries (table-entries table))
        (buckets (table-buckets table)))
    (let next ((index (vector-ref buckets (remainder code (vector-length buckets)))))
      (and index
           (if (and (eqv? (vector-ref entries index) code) ((table-same? table) (vector-ref entries (+ index 1)) key))
               index
               (next (vector-ref entries (+ index 3))))))))

(define (entry-value table index)
  (vector-ref (table-entries table) (+ index 2)))

(define (store-entry! buckets entries index code key value)
  (let ((bucket (remainder code (vector-length buckets))))
    (vector-set! entries index code)
    (vector-set! entries (+ index 1) key)
    (vector-set! entries (+ index 2) value)
    (vector-set! entries (+ index 3) (vector-ref buckets bucket))
    (vector-set! buckets bucket index)))

(define (put! table key code value)
  (let ((index (find-entry table key code)))
    (if index
        (vector-set! (table-entries table) (+ index 2) value)
        (add-entry! table key code value))))

(define (add-entry! table key code value)
  (if (= (table-end table) (vector-length (table-entries table))) (rebuild! table))
  (let ((end (table-end table)))
    (set-table-end! table (+ end 4))
    (set-table-size! table (+ (table-size table) 1))
    (store-entry! (table-buckets table) (table-entries table) end code key value)))

;; The entry stays in its bucket, where no hash matches it, until the table is rebuilt. A table that is
;; mostly such entries is rebuilt at once, so that going through it stays quick.
(define (remove-entry! table index)
  (vector-fill! (table-entries table) #f index (+ index 3))
  (set-table-size! table (- (table-size table) 1))
  (if (< (* 16 (+ (table-size table) 2)) (table-end table)) (rebuild! table)))

;; Makes room for as many entries again as there are. The number of buckets is odd and no multiple of
;; 3 or 5, since keys often are.
(define (rebuild! table)
  (let* ((capacity (+ (* 30 (quotient (+ (table-size table) 12) 15)) least-capacity))
         (buckets (make-vector capacity #f))
         (entries (make-vector (* 4 capacity) #f))
         (end (fold-entries table
                            (lambda (code key value index)
                              (store-entry! buckets entries index code key value)
                              (+ index 4))
                            0)))
    (set-table-buckets! table buckets)
    (set-table-entries! table entries)
    (set-table-end! table end)))

;; Goes through the entries that there are at the start, whatever the procedure does to the table.
(define (fold-entries table combine initial)
  (let ((entries (table-entries table))
        (end (table-end table)))
    (do ((index 0 (+ index 4))
         (result initial
                 (let ((code (vector-ref entries index)))
                   (if code
                       (combine code (vector-ref entries (+ index 1)) (vector-ref entries (+ index 2)) result)
                       result))))
        ((= index end) result))))
