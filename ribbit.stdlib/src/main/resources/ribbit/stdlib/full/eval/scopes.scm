;;; The scopes of eval's expander. A binding is a pair of identifier and meaning.
;;;
;;; A scope is a pair: a list of its latest bindings, and a tree of the others, so that a search
;;; stays short however many there are. Only that pair ever changes, and all of a scope's own
;;; bindings are made before any scope is opened inside it.

(define most-listed-bindings 32)

(define (listed-scope bindings) (cons bindings '()))

(define empty-scope (listed-scope '()))

(define (open-scope outer) (cons (car outer) (cdr outer)))

;; Returns the innermost binding of an identifier, or #f.
(define (look-up identifier scope)
  (or (assq identifier (car scope))
      (and (pair? (cdr scope))
           (assq identifier (bindings-at (path-of identifier) (cdr scope))))))

(define (add-binding! binding scope)
  (if (drop-pairs (car scope) most-listed-bindings)
      (begin (set-cdr! scope (fold (cdr scope)
                                   (reverse (car scope))
                                   (lambda (tree older) (with-binding older (path-of (car older)) tree))))
             (set-car! scope '())))
  (set-car! scope (cons binding (car scope))))

;;; A tree is () or (bindings even . odd). The bits of a path choose the branches, lowest first.

(define (path-of identifier)
  (small-remainder (hash-spelling (spelling-of identifier)) 8191))

(define-inline (goes-even? path) (zero? (small-remainder path 2)))

(define (bindings-at path tree)
  (cond ((null? tree) tree)
        ((zero? path) (car tree))
        (else (bindings-at (quotient path 2) (if (goes-even? path) (cadr tree) (cddr tree))))))

(define (with-binding binding path tree)
  (let ((node (if (null? tree) '(() ()) tree))
        (rest (quotient path 2)))
    (cond ((zero? path) (cons (cons binding (car node)) (cdr node)))
          ((goes-even? path) (cons (car node) (cons (with-binding binding rest (cadr node)) (cddr node))))
          (else (cons (car node) (cons (cadr node) (with-binding binding rest (cddr node))))))))
