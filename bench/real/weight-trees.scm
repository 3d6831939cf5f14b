;; SLIB's weight-balanced trees, by Stephen Adams, and its sorting, by Richard O'Keefe. Prints 3903.
(include "slib.inc")
(include "/usr/share/slib/wttree.scm")
(include "/usr/share/slib/sort.scm")

(define (entries factor)
  (do ((seed 1 (remainder (* seed factor) 10007)) (count 0 (+ count 1)) (all '() (cons (cons seed count) all)))
      ((= count 3000) all)))

(define (run)
  (let* ((a (alist->wt-tree number-wt-type (entries 5)))
         (b (alist->wt-tree number-wt-type (entries 7)))
         (either (wt-tree/difference (wt-tree/union a b) (wt-tree/intersection a b))))
    (list-ref (sort (wt-tree/fold (lambda (key value all) (cons (+ key value) all)) '() either) <) 1000)))
