;;; Section 6.4 and (scheme cxr): pairs and lists.
(import (scheme base) (scheme char) (scheme cxr) (scheme write))

(define (show . items) (write items) (newline))
(define ring (list 'a 'b 'c))
(set-cdr! (cddr ring) ring)

(show 'cons (cons 1 2) (cons '() '()) (cons '(1) '(2)) (car '((1) 2)) (cdr '(1 2 . 3)))
(show 'pair? (map pair? (list '(1) '(1 . 2) '() #(1 2) "ab")))
(show 'null? (map null? (list '() '(()) #f #() "")))
(let ((p (cons 1 2)))
  (set-car! p 'x)
  (set-cdr! p '(y))
  (show 'mutation p))
(show 'list? (map list? (list '() '(1 2) '(1 . 2) '(1 2 . 3) 'a ring (cons 0 ring))))
(show 'make-list (make-list 3 'z) (make-list 0 'z) (length (make-list 4)))
(show 'list (list) (list 1 (list)) (length '()) (length '((1 2) 3)))

;; Each leaf of the tree is its own path.
(define (tree depth path)
  (if (= depth 0)
      (string->symbol path)
      (cons (tree (- depth 1) (string-append "a" path)) (tree (- depth 1) (string-append "d" path)))))
(define (leaves depth . accessors) (map (lambda (get) (get (tree depth ""))) accessors))
(show 'two (leaves 2 caar cadr cdar cddr))
(show 'three (leaves 3 caaar caadr cadar caddr cdaar cdadr cddar cdddr))
(show 'four-a (leaves 4 caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr))
(show 'four-d (leaves 4 cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr))

;; append copies all but its last argument, which can be anything.
(show 'append (append) (append '(1)) (append '(1) '() '(2 (3)) '(4)) (append '() '()))
(show 'append-improper (append 'x) (append '() '() 'x) (append '(1) '(2) 3) (append '(1) '(2 . 3)))
(let* ((a (list 1)) (b (list 2)) (c (append a b)))
  (show 'append-sharing (eq? c a) (eq? (cdr c) b) (eq? (append a '()) a) (eq? (append '() b) b)))
(show 'reverse (reverse '()) (reverse '(1 (2 3) 4)) (let ((a (list 1))) (eq? a (reverse a))))

;; Indexing.
(show 'list-tail (list-tail '(1 2 3) 0) (list-tail '(1 2 3) 2) (list-tail '(1 2 3) 3) (list-tail '(1 . 2) 1))
(show 'list-ref (list-ref '(p q r) 0) (list-ref '(p q r) 2) (list-ref ring 100))
(let ((a (list 1 2 3)))
  (list-set! a 0 'first)
  (list-set! a 2 'last)
  (show 'list-set! a (eq? (list-tail a 1) (cdr a))))

;; Searching.
(show 'memq (memq 'q '(p q r q)) (memq 'z '(p)) (memq 'z '()) (memq (list 1) '((1))) (memq #f '(1 #f)))
(show 'memv (memv (expt 10 20) '(1 100000000000000000000 2)) (memv #\b '(#\a #\b)) (memv (string #\a) '("a")))
(show 'member (member (list 1) '(0 (1) 2)) (member "b" '("a" "b")) (member #(1) '(#(2))))
(show 'member-compare (member "REED" '("mud" "Reed" "fern") string-ci=?) (member 1 '(1) (lambda (a b) #f)))
(show 'member-true-value (member 3 '(1 -3 4) (lambda (a b) (and (= (abs a) (abs b)) 'yes))))
(show 'assq (assq 'b '((a . 1) (b . 2) (b . 3))) (assq 'z '((a))) (assq 'z '()) (assq (list 1) '(((1)))))
(show 'assv (assv (expt 10 20) '((1 . a) (100000000000000000000 . b))) (assv 2 '((1 . a))))
(show 'assoc (assoc "k" '(("j" 1) ("k" 2))) (assoc '(1) '(((1) . x))) (assoc "K" '(("k"))))
(show 'assoc-compare (assoc "K" '(("j" 1) ("k" 2)) string-ci=?)
      (assoc 13 '((2 . a) (5 . b)) (lambda (a b) (odd? (* a b)))))
(let ((table (list (cons 'a 1))))
  (show 'found-in-place (eq? (assq 'a table) (car table)) (eq? (member '(a . 1) table) table)))

;; list-copy copies the spine only, and accepts what is not a list.
(let* ((a (list (list 1) 2)) (b (list-copy a)))
  (list-set! b 1 'changed)
  (show 'list-copy a b (eq? (car a) (car b))))
(show 'list-copy-other (list-copy '()) (list-copy '(1 2 . 3)) (list-copy 'atom) (list-copy "s"))

(let ((long (make-list 10000 1)))
  (show 'long (length (append long long)) (length (list-copy long)) (list? long) (memq 0 long)))
