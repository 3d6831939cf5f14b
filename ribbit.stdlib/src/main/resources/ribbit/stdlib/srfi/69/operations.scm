;;; The procedures on hash tables.

(define (make-hash-table (same? equal?) (hasher absent) . ignored)
  (table-for same? hasher 'make-hash-table))

;; Of two entries with one key, the first counts.
(define (alist->hash-table entries (same? equal?) (hasher absent) . ignored)
  (let ((table (table-for same? hasher 'alist->hash-table)))
    (for-each (lambda (entry)
                (let* ((key (car (a-pair entry 'alist->hash-table)))
                       (code (hash-for table key 'alist->hash-table)))
                  (if (not (find-entry table key code)) (add-entry! table key code (cdr entry)))))
              (a-list entries 'alist->hash-table))
    table))

(define (hash-table-equivalence-function table) (table-same? (a-table table 'hash-table-equivalence-function)))
(define (hash-table-hash-function table) (table-hasher (a-table table 'hash-table-hash-function)))
(define (hash-table-size table) (table-size (a-table table 'hash-table-size)))

;;; Single entries

(define (index-of table key who)
  (find-entry table key (hash-for table key who)))

(define (missing key thunk who)
  (if (eq? thunk absent) (fail-on who "no entry has the key " key) ((a-procedure thunk who))))

(define (hash-table-ref table key (thunk absent))
  (let ((index (index-of table key 'hash-table-ref)))
    (if index (entry-value table index) (missing key thunk 'hash-table-ref))))

(define (hash-table-ref/default table key default)
  (let ((index (index-of table key 'hash-table-ref/default)))
    (if index (entry-value table index) default)))

(define (hash-table-exists? table key)
  (and (index-of table key 'hash-table-exists?) #t))

(define (hash-table-set! table key value)
  (put! table key (hash-for table key 'hash-table-set!) value))

(define (hash-table-delete! table key)
  (let ((index (index-of table key 'hash-table-delete!)))
    (if index (remove-entry! table index))))

;; The procedure may change the table, so the entry is looked for again after it.
(define-syntax update!
  (syntax-rules ()
    ((_ who table key procedure default)
     (let* ((code (hash-for table key 'who))
            (index (find-entry table key code)))
       (put! table key code ((a-procedure procedure 'who) (if index (entry-value table index) default)))))))

(define (hash-table-update! table key procedure (thunk absent))
  (update! hash-table-update! table key procedure (missing key thunk 'hash-table-update!)))

(define (hash-table-update!/default table key procedure default)
  (update! hash-table-update!/default table key procedure default))

;;; Whole tables

(define (collect table pick who)
  (reverse (fold-entries (a-table table who) (lambda (code key value found) (cons (pick key value) found)) '())))

(define (hash-table-keys table) (collect table (lambda (key value) key) 'hash-table-keys))
(define (hash-table-values table) (collect table (lambda (key value) value) 'hash-table-values))
(define (hash-table->alist table) (collect table cons 'hash-table->alist))

(define (hash-table-fold table procedure initial)
  (a-procedure procedure 'hash-table-fold)
  (fold-entries (a-table table 'hash-table-fold) (lambda (code key value result) (procedure key value result)) initial))

(define (hash-table-walk table procedure)
  (a-procedure procedure 'hash-table-walk)
  (fold-entries (a-table table 'hash-table-walk)
                (lambda (code key value nothing) (procedure key value) nothing)
                (if #f #f)))

(define (hash-table-copy table (is-mutable #t))
  (a-table table 'hash-table-copy)
  (new-table (table-same? table) (table-hasher table) (table-hash-of table) (vector-copy (table-buckets table))
             (vector-copy (table-entries table)) (table-end table) (table-size table)))

;; Where both have a key, the second table's value counts.
(define (hash-table-merge! table other)
  (a-table table 'hash-table-merge!)
  (hash-table-walk (a-table other 'hash-table-merge!) (lambda (key value) (hash-table-set! table key value)))
  table)
