;; Makes a maze with no assignment, and counts its open cells. Prints 49.
;; Each room starts as a cave of its own. A wall between two caves is opened, and they become one.
(define size 11)

(define (tabulate count make)
  (let loop ((i 0))
    (if (= i count) '() (cons (make i) (loop (+ i 1))))))

(define (fold-left combine initial items)
  (if (null? items) initial (fold-left combine (combine initial (car items)) (cdr items))))

(define (replace items index value)
  (if (= index 0)
      (cons value (cdr items))
      (cons (car items) (replace (cdr items) (- index 1) value))))

(define (remove-at items index)
  (if (= index 0) (cdr items) (cons (car items) (remove-at (cdr items) (- index 1)))))

(define (cell grid row column) (list-ref (list-ref grid row) column))

(define (with-cell grid row column value)
  (replace grid row (replace (list-ref grid row) column value)))

(define (shuffle items seed)
  (if (null? items)
      '()
      (let ((index (modulo seed (length items))))
        (cons (list-ref items index)
              (shuffle (remove-at items index) (remainder (+ (* seed 3581) 12751) 131072))))))

(define (flood grid row column old new)
  (if (equal? (cell grid row column) old)
      (fold-left (lambda (grid step) (flood grid (+ row (car step)) (+ column (cdr step)) old new))
                 (with-cell grid row column new)
                 '((0 . 1) (1 . 0) (0 . -1) (-1 . 0)))
      grid))

(define (pierce grid wall)
  (let* ((row (car wall))
         (column (cdr wall))
         (down (if (even? row) 1 0))
         (across (- 1 down))
         (near (cell grid (- row down) (- column across)))
         (far (cell grid (+ row down) (+ column across))))
    (if (equal? near far)
        grid
        (with-cell (flood grid (+ row down) (+ column across) far near) row column near))))

(define (inner-walls)
  (apply append
         (tabulate (- size 2)
                   (lambda (i)
                     (tabulate (quotient (+ size (if (even? i) -3 -1)) 2)
                               (lambda (j) (cons (+ i 1) (+ (* 2 j) (if (even? i) 2 1)))))))))

(define (run)
  (let* ((rooms (tabulate size
                          (lambda (row)
                            (tabulate size
                                      (lambda (column)
                                        (and (odd? row) (odd? column) (cons row column)))))))
         (maze (fold-left pierce rooms (shuffle (inner-walls) 0))))
    (fold-left (lambda (count open) (if open (+ count 1) count)) 0 (apply append maze))))
