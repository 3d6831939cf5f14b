;;; Filtering, partitioning and deleting. Items are tested from left to right.

(define (keep wanted? items who)
  (reversed (fold-one (lambda (item kept) (if (wanted? item) (cons item kept) kept)) '() (a-list items who))))

(define (keep! wanted? items who)
  (let ((header (cons #f (a-list items who))))
    (let scan ((previous header))
      (let ((rest (cdr previous)))
        (cond ((not (pair? rest)) (cdr header))
              ((wanted? (car rest)) (scan rest))
              (else (set-cdr! previous (cdr rest))
                    (scan previous)))))))

(define (filter wanted? items) (keep (a-procedure wanted? 'filter) items 'filter))
(define (filter! wanted? items) (keep! (a-procedure wanted? 'filter!) items 'filter!))
(define (remove unwanted? items) (keep (negation (a-procedure unwanted? 'remove)) items 'remove))
(define (remove! unwanted? items) (keep! (negation (a-procedure unwanted? 'remove!)) items 'remove!))

(define (separate wanted? items who)
  (a-procedure wanted? who)
  (let sort ((rest (a-list items who)) (in '()) (out '()))
    (cond ((not (pair? rest)) (values (reversed in) (reversed out)))
          ((wanted? (car rest)) (sort (cdr rest) (cons (car rest) in) out))
          (else (sort (cdr rest) in (cons (car rest) out))))))

(define (partition wanted? items) (separate wanted? items 'partition))
(define (partition! wanted? items) (separate wanted? items 'partition!))

(define (other-than key same? who)
  (a-procedure same? who)
  (lambda (item) (not (same? key item))))

(define (delete key items (same? equal?)) (keep (other-than key same? 'delete) items 'delete))
(define (delete! key items (same? equal?)) (keep! (other-than key same? 'delete!) items 'delete!))

(define (with-other-key key same? who)
  (a-procedure same? who)
  (lambda (entry) (not (same? key (car (a-pair entry who))))))

(define (alist-delete key entries (same? equal?))
  (keep (with-other-key key same? 'alist-delete) entries 'alist-delete))

(define (alist-delete! key entries (same? equal?))
  (keep! (with-other-key key same? 'alist-delete!) entries 'alist-delete!))

(define (distinct items same? who)
  (reversed (adjoin-all (a-procedure same? who) '() (a-list items who))))

(define (delete-duplicates items (same? equal?)) (distinct items same? 'delete-duplicates))
(define (delete-duplicates! items (same? equal?)) (distinct items same? 'delete-duplicates!))
