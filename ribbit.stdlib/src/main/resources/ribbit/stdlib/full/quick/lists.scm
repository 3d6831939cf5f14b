;;; Lists, in loops that call nothing.

(define (append-two front back)
  (if (null? front)
      back
      (let ((head (cons (car front) back)))
        (do ((rest (cdr front) (cdr rest))
             (last head (set-cdr! last (cons (car rest) back))))
            ((null? rest) head)))))

(for-speed-with ##length
  (define-checked (length items)
    (or (##length items) (expected (words "a list") items 'length))))

;; Anything amiss, or a very long search, starts again with all the checks.
(define-syntax search-quickly
  (syntax-rules ()
    ((_ key items by-key matches? general)
     (let search ((rest items) (left long-search))
       (cond ((not (pair? rest)) (if (null? rest) #f general))
             ((and by-key (not (pair? (car rest)))) general)
             ((matches? key (if by-key (caar rest) (car rest))) (if by-key (car rest) rest))
             ((zero? left) general)
             (else (search (cdr rest) (- left 1))))))))

(define-syntax define-quick-search
  (syntax-rules ()
    ((_ (name key items) who by-key matches? is-only-itself?)
     (define (name key items)
       (if (is-only-itself? key)
           (search-quickly key items by-key same? (checked-search key items matches? by-key 'who))
           (search-quickly key items by-key matches? (checked-search key items matches? by-key 'who)))))))

;; Only a character, a number or one of the host's objects has copies that are eqv? to it.
(define-inline (is-no-copy? value)
  (if-feature (or foreign foreign-values)
              (has-identity? value)
              (or (symbol? value) (not (or (char? value) (big-integer? value) (beyond-integers? value))))))

(public (define-quick-search (memq key items) memq #f eqv? is-no-copy?)
        (define-quick-search (memv key items) memv #f eqv? is-no-copy?)
        (define-quick-search (assq key entries) assq #t eqv? is-no-copy?)
        (define-quick-search (assv key entries) assv #t eqv? is-no-copy?))

(cond-expand
 (r7rs (define-quick-search (plain-member key items) member #f equal? has-identity?)
       (define-quick-search (plain-assoc key entries) assoc #t equal? has-identity?))
 (else (public (define-quick-search (member key items) member #f equal? has-identity?)
               (define-quick-search (assoc key entries) assoc #t equal? has-identity?))))

;;; Mapping over a few lists, with no list of arguments.

(define (map-three procedure a b c)
  (if (and (pair? a) (pair? b) (pair? c))
      (cons (procedure (car a) (car b) (car c)) (map-three procedure (cdr a) (cdr b) (cdr c)))
      '()))

(define (for-each-two procedure left right)
  (if (and (pair? left) (pair? right))
      (begin (procedure (car left) (car right))
             (for-each-two procedure (cdr left) (cdr right)))))

(define (check-two-lists left right who)
  (if (not (and (list? left) (list? right))) (check-mapped left (list right) who)))

(define (check-three-lists a b c who)
  (if (not (and (list? a) (list? b) (list? c))) (check-mapped a (list b c) who)))

(define-inline (checked-map-three procedure a b c)
  (begin (a-procedure procedure 'map)
         (check-three-lists a b c 'map)
         (map-three procedure a b c)))

(define-inline (checked-for-each-two procedure left right)
  (begin (a-procedure procedure 'for-each)
         (check-two-lists left right 'for-each)
         (for-each-two procedure left right)))

(define-checked-traversal map map-one
  ((procedure left right) (checked-map-two procedure left right))
  ((procedure a b c) (checked-map-three procedure a b c)))

(define-checked-traversal for-each for-each-one
  ((procedure left right) (checked-for-each-two procedure left right)))

(public (define-shortcuts apply
          ((procedure items) (checked-apply procedure (a-list items 'apply)))
          ((procedure a items) (checked-apply procedure (cons a (a-list items 'apply))))
          ((procedure a b items) (checked-apply procedure (cons a (cons b (a-list items 'apply)))))))
