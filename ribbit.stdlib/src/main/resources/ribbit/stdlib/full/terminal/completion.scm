;;; Completing the name before the cursor, from those that mean something at the top level.

(define most-choices 120)

;; Returns the names in order, each as its codes.
(define (names-starting start)
  (intern (codes->spelling start))
  (fold '()
        (sequence->list table)
        (lambda (found item)
          (let ((name (and (symbol? item)
                           (not (is-undefined? (resolve item top-scope)))
                           (sequence->list (spelling->string (spelling-of item))))))
            (if (and name (after-prefix start name) (not (memq (code #\space) name)))
                (in-order name found)
                found)))))

(define (in-order name names)
  (if (and (pair? names) (is-before? (car names) name))
      (cons (car names) (in-order name (cdr names)))
      (cons name names)))

(define (is-before? a b)
  (and (pair? b)
       (or (null? a) (< (car a) (car b)) (and (same? (car a) (car b)) (is-before? (cdr a) (cdr b))))))

(define (shared-start a b)
  (if (and (pair? a) (pair? b) (same? (car a) (car b)))
      (cons (car a) (shared-start (cdr a) (cdr b)))
      '()))

;; Adds what all the names agree on, or if that is nothing, lists them.
(define (complete!)
  (let* ((typed (reverse (up-to (skip-while is-in-name? before) before)))
         (names (if (null? typed) '() (names-starting (if usual-folding (map-one ascii-lower-case typed) typed))))
         (more (if (null? names) '() (list-tail (fold (car names) (cdr names) shared-start) (count-items typed)))))
    (cond ((pair? more) (insert! more))
          ((has-several? names) (leave-text! '()) (list-names names)))))

(define (list-names names)
  (let* ((shown (take-at-most most-choices names))
         (width (+ (fold 0 shown (lambda (widest name) (max widest (total-width name)))) 2)))
    (fold 0
          (if (same? shown names) names (append-two shown (list (codes-of "..."))))
          (lambda (column name)
            (let ((start (if (and (positive? column) (< screen-width (+ column width))) (begin (end-line screen) 0) column)))
              (put (map-one visible name))
              (put (repeat (code #\space) (max 0 (- width (total-width name) 1))))
              (if (< (+ start width) screen-width) (put (codes-of " ")))
              (+ start width))))
    (end-line screen)))
