;;; Making lists.

(define (xcons rest item) (cons item rest))

(define (cons* item . others)
  (let ((backwards (reverse-onto others (list item))))
    (reverse-onto (cdr backwards) (car backwards))))

(define (list-tabulate size procedure)
  (a-size size 'list-tabulate)
  (a-procedure procedure 'list-tabulate)
  (do ((index 0 (+ index 1))
       (items '() (cons (procedure index) items)))
      ((= index size) (reversed items))))

(define (circular-list . items)
  (if (pair? items) (set-cdr! (final-pair items) items))
  items)

;; Multiplying keeps the errors of an inexact step from adding up.
(define (iota size (start 0) (step 1))
  (a-size size 'iota)
  (a-number start 'iota)
  (a-number step 'iota)
  (do ((index (- size 1) (- index 1))
       (items '() (cons (if (= index 0) start (+ start (* index step))) items)))
      ((< index 0) items)))

(define (unfold stop? mapper successor seed (make-tail (lambda (seed) '())))
  (each-of a-procedure (list stop? mapper successor make-tail) 'unfold)
  (let grow ((seed seed) (items '()))
    (if (stop? seed)
        (reverse-onto items (make-tail seed))
        (let ((item (mapper seed)))
          (grow (successor seed) (cons item items))))))

(define (unfold-right stop? mapper successor seed (tail '()))
  (each-of a-procedure (list stop? mapper successor) 'unfold-right)
  (let grow ((seed seed) (items tail))
    (if (stop? seed)
        items
        (let ((item (mapper seed)))
          (grow (successor seed) (cons item items))))))

(define (alist-cons key value entries)
  (cons (cons key value) entries))

(define (alist-copy entries)
  (map-one (lambda (entry) (cons (car (a-pair entry 'alist-copy)) (cdr entry)))
           (a-list entries 'alist-copy)))
