;; Solves a sudoku. It reads 81 cells from standard input, each a digit or, if empty, a dot or 0.
;;
;;   ribbit examples/sudoku.scm -Oz -x sudoku
;;   echo 8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4.. | ./sudoku

(import (scheme base) (scheme write) (srfi 151))

(define cells (make-vector 81 0))

;; For each row, column and box, the digits that it has, as bits.
(define taken (make-vector 27 0))

(define (groups-of cell)
  (let ((row (quotient cell 9))
        (column (remainder cell 9)))
    (list row (+ 9 column) (+ 18 (* 3 (quotient row 3)) (quotient column 3)))))

(define (free-digits cell)
  (do ((groups (groups-of cell) (cdr groups))
       (free #b1111111110 (bitwise-and free (bitwise-not (vector-ref taken (car groups))))))
      ((null? groups) free)))

;; Puts a digit in an empty cell, or takes it out again.
(define (toggle! cell digit)
  (vector-set! cells cell (- digit (vector-ref cells cell)))
  (for-each (lambda (group)
              (vector-set! taken group (bitwise-xor (vector-ref taken group) (arithmetic-shift 1 digit))))
            (groups-of cell)))

(define (tightest-cell)
  (let next ((cell 0) (best #f) (fewest 10))
    (cond ((or (= cell 81) (< fewest 2)) best)
          ((positive? (vector-ref cells cell)) (next (+ cell 1) best fewest))
          (else (let ((count (bit-count (free-digits cell))))
                  (if (< count fewest) (next (+ cell 1) cell count) (next (+ cell 1) best fewest)))))))

(define (solve!)
  (let ((cell (tightest-cell)))
    (or (not cell)
        (let try ((digit 1))
          (cond ((= digit 10) #f)
                ((not (bit-set? digit (free-digits cell))) (try (+ digit 1)))
                (else (toggle! cell digit)
                      (or (solve!) (begin (toggle! cell digit) (try (+ digit 1))))))))))

(define (read-puzzle! cell)
  (when (< cell 81)
    (let ((next (read-char)))
      (cond ((eof-object? next) (error "expected 81 cells, got" cell))
            ((memv next '(#\. #\0)) (read-puzzle! (+ cell 1)))
            ((char<=? #\1 next #\9)
             (let ((digit (- (char->integer next) (char->integer #\0))))
               (unless (bit-set? digit (free-digits cell)) (error "a digit is repeated:" digit))
               (toggle! cell digit)
               (read-puzzle! (+ cell 1))))
            (else (read-puzzle! cell))))))

(read-puzzle! 0)
(unless (solve!) (error "there is no solution"))
(do ((cell 0 (+ cell 1)))
    ((= cell 81))
  (display (vector-ref cells cell))
  (when (= (remainder cell 9) 8) (newline)))
