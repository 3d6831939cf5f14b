;;; Appending, reversing and zipping.

;; Takes the lists last first. That one is shared, and may be any value.
(define (join-backwards join lists who)
  (if (null? lists)
      '()
      (fold-one (lambda (front back) (join (a-list front who) back)) (car lists) (cdr lists))))

(define (join front back)
  (reverse-onto (reversed front) back))

(define (join! front back)
  (if (null? front)
      back
      (begin (set-cdr! (final-pair front) back)
             front)))

(define (concatenate lists) (join-backwards join (reversed (a-list lists 'concatenate)) 'concatenate))
(define (concatenate! lists) (join-backwards join! (reversed (a-list lists 'concatenate!)) 'concatenate!))
(define (append! . lists) (join-backwards join! (reversed lists) 'append!))

(define (append-map procedure items . others)
  (join-backwards join (fold-results cons '() procedure items others 'append-map) 'append-map))

(define (append-map! procedure items . others)
  (join-backwards join! (fold-results cons '() procedure items others 'append-map!) 'append-map!))

(define (reverse-onto! items tail)
  (if (null? items)
      tail
      (let ((rest (cdr items)))
        (set-cdr! items tail)
        (reverse-onto! rest items))))

(define (append-reverse items tail) (reverse-onto (a-list items 'append-reverse) tail))
(define (append-reverse! items tail) (reverse-onto! (a-list items 'append-reverse!) tail))
(define (reverse! items) (reverse-onto! (a-list items 'reverse!) '()))

(define (zip items . others)
  (reversed (fold-in-step (lambda (pairs rows) (cons (cars pairs) rows)) '() (cons items others) 'zip)))

(define (column rows index who)
  (map-one (lambda (row) (item-at row index who)) (a-list rows who)))

(define (columns rows indexes who)
  (apply values (map-one (lambda (index) (column rows index who)) indexes)))

(define (unzip1 rows) (column rows 0 'unzip1))
(define (unzip2 rows) (columns rows '(0 1) 'unzip2))
(define (unzip3 rows) (columns rows '(0 1 2) 'unzip3))
(define (unzip4 rows) (columns rows '(0 1 2 3) 'unzip4))
(define (unzip5 rows) (columns rows '(0 1 2 3 4) 'unzip5))
