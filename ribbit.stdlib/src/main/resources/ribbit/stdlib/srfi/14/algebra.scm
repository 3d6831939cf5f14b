;;; Union, intersection and their kin, in time linear in the number of edges.

(define beyond-every-edge #x110001)

(define (edge-at edges index)
  (if (< index (vector-length edges)) (vector-ref edges index) beyond-every-edge))

;; Returns the edges of the codes that `keep?` accepts, when it is told whether each is in `a` and in `b`.
(define (merge-edges keep? a b)
  (let next ((in-a 0) (in-b 0) (is-inside #f) (merged '()))
    (let* ((edge-a (edge-at a in-a))
           (edge-b (edge-at b in-b))
           (edge (if (< edge-a edge-b) edge-a edge-b)))
      (if (= edge beyond-every-edge)
          (list->vector (reverse merged))
          (let* ((in-a (if (= edge edge-a) (+ in-a 1) in-a))
                 (in-b (if (= edge edge-b) (+ in-b 1) in-b))
                 (is-kept (keep? (odd? in-a) (odd? in-b))))
            (next in-a in-b is-kept (if (eq? is-kept is-inside) merged (cons edge merged))))))))

(define (either? a b) (or a b))
(define (both? a b) (and a b))
(define (only-first? a b) (and a (not b)))
(define (only-one? a b) (not (eq? a b)))

;; Merges one or more vectors of edges in any order. Taking them in pairs, round after round, keeps that n log n.
(define (merge-all keep? vectors)
  (let next ((rest vectors) (merged '()))
    (cond ((null? rest) (next merged '()))
          ((pair? (cdr rest)) (next (cddr rest) (cons (merge-edges keep? (car rest) (cadr rest)) merged)))
          ((null? merged) (car rest))
          (else (next (cons (car rest) merged) '())))))

(define (merge-sets keep? first others who)
  (do ((rest others (cdr rest))
       (vectors (list (edges-of first who)) (cons (edges-of (car rest) who) vectors)))
      ((null? rest) (edges->set (merge-all keep? vectors)))))

(define (difference set others who)
  (let ((edges (edges-of set who)))
    (edges->set (merge-edges only-first? edges (known-edges (merge-sets either? char-set:empty others who))))))

(define (partition set others who)
  (let ((outside (difference set others who)))
    (values outside (difference set (list outside) who))))

(define (char-set-complement set) (difference char-set:full (list set) 'char-set-complement))
(define (char-set-complement! set) (difference char-set:full (list set) 'char-set-complement!))

(define (char-set-union . sets) (merge-sets either? char-set:empty sets 'char-set-union))
(define (char-set-union! set . others) (merge-sets either? set others 'char-set-union!))

(define (char-set-intersection . sets) (merge-sets both? char-set:full sets 'char-set-intersection))
(define (char-set-intersection! set . others) (merge-sets both? set others 'char-set-intersection!))

(define (char-set-difference set . others) (difference set others 'char-set-difference))
(define (char-set-difference! set . others) (difference set others 'char-set-difference!))

(define (char-set-xor . sets) (merge-sets only-one? char-set:empty sets 'char-set-xor))
(define (char-set-xor! set . others) (merge-sets only-one? set others 'char-set-xor!))

(define (char-set-diff+intersection set . others) (partition set others 'char-set-diff+intersection))

(define (char-set-diff+intersection! set other . others)
  (partition set (cons other others) 'char-set-diff+intersection!))

(define (char-set-adjoin set . characters) (add-list characters set 'char-set-adjoin))
(define (char-set-adjoin! set . characters) (add-list characters set 'char-set-adjoin!))

(define (delete-list characters set who)
  (difference set (list (add-list characters char-set:empty who)) who))

(define (char-set-delete set . characters) (delete-list characters set 'char-set-delete))
(define (char-set-delete! set . characters) (delete-list characters set 'char-set-delete!))
