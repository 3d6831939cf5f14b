;;; What R7RS adds for lists (6.4), and for mapping them (6.10).

(export make-list list-copy list-set!)

(define-checked (make-list (count a-size) (fill anything 0))
  (repeat fill count))

(define (copy-pairs value)
  (if (pair? value) (cons (car value) (copy-pairs (cdr value))) value))

(define-checked (list-copy value)
  (if (is-endless? value value) (a-list value 'list-copy))
  (copy-pairs value))

(define-checked (list-set! items index value)
  (may-make-cycles)
  (checked-tail items index #t 'list-set!)
  (with-no-value (set-car! (list-tail items index) value)))

;; Says whether `fast` goes round a circle, on which it catches up with `slow`.
(define (is-endless? fast slow)
  (and (pair? fast)
       (pair? (cdr fast))
       (or (same? (cdr fast) slow) (is-endless? (cddr fast) (cdr slow)))))

;;; Searches with a comparison. It stands in for the key, which may be skipped to only by identity.

(define-syntax define-search
  (syntax-rules ()
    ((_ name by-key plain)
     (begin
       (define (plain key items) (checked-search key items equal? by-key 'name))
       (define-checked (name key items (same anything absent))
         (if (same? same absent)
             (plain key items)
             (checked-search (a-procedure same 'name) items (lambda (same item) (same key item)) by-key 'name)))
       (public (define-shortcuts name ((key items) (plain key items))))))))

(define-search member #f plain-member)
(define-search assoc #t plain-assoc)

;;; Of several lists that are mapped, all but one may be circular.

(define (check-lists first others who)
  (let ((lists (cons first others)))
    (for-each-one (lambda (items) (if (not (is-endless? items items)) (a-list items who))) lists)
    (if (not (memq #t (map-one list? lists))) (a-list first who))))

(define-inline (check-mapped first others who)
  (if-feature cycles
              (check-lists first others who)
              (begin (a-list first who) (each-of a-list others who))))

(define-inline (checked-map-two procedure left right)
  (if-feature cycles
              (begin (a-procedure procedure 'map)
                     (if (not (and (list? left) (list? right))) (check-lists left (list right) 'map))
                     (map-two procedure left right))
              (map-two (a-procedure procedure 'map) (a-list left 'map) (a-list right 'map))))
