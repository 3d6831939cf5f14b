;;; The case and classes of all of Unicode, from unicode-tables.scm. A program that cannot come by a
;;; character beyond ASCII has none of the tables.

(define-inline (is-wide? number) (if-feature (or wide-text foreign) (< #x7f number) #f))

;;; A table is a pair of the width of its rows and a symbol, whose name is unpacked into a vector when
;;; it is first needed. A row starts with the first code that it is for, and the first row with 0.

(define (rows-of table)
  (if (symbol? (cdr table))
      (set-cdr! table (list->vector (unpack (symbol-bytes (cdr table)) (car table) 0 0 0))))
  (cdr table))

;; A number has digits in base 32: from < on, but from _ on for the last. A row's first number is how
;; far it starts after the row before.
(define (unpack bytes width column start high)
  (cond ((null? bytes) '())
        ((< (car bytes) (code #\_))
         (unpack (cdr bytes) width column start (* 32 (+ high (- (car bytes) (code #\<))))))
        (else
         (let ((number (+ high (- (car bytes) (code #\_)) (if (zero? column) start 0))))
           (cons number
                 (unpack (cdr bytes)
                         width
                         (small-remainder (+ column 1) width)
                         (if (zero? column) number start)
                         0))))))

;; Returns the index in the vector of the last row that does not start after a code.
(define (row-of number table)
  (let ((rows (rows-of table))
        (width (car table)))
    (let search ((low 0) (high (quotient (sequence-length rows) width)))
      (let ((middle (quotient (+ low high) 2)))
        (cond ((same? middle low) (* low width))
              ((< number (element rows (* middle width))) (search low middle))
              (else (search middle high)))))))

(define-inline (is-odd? number) (same? (small-remainder number 2) 1))

;; In a set, every other row is inside.
(define (in-table? number table)
  (is-odd? (row-of number table)))

;; A row of a mapping has four times a distance, plus 2 if that is downwards, plus 1 if only every
;; other code moves.
(define (distance-in table number)
  (let* ((row (row-of number table))
         (move (element (cdr table) (+ row 1))))
    (cond ((and (is-odd? move) (is-odd? (- number (element (cdr table) row)))) 0)
          ((is-odd? (quotient move 2)) (- (quotient move 4)))
          (else (quotient move 4)))))

;;; Characters

(define (lower-case number)
  (if (is-wide? number) (+ number (distance-in lower-case-table number)) (ascii-lower-case number)))

(define (upper-case number)
  (cond ((is-wide? number) (+ number (distance-in upper-case-table number)))
        ((small-letter? number) (- number case-distance))
        (else number)))

(define (fold-case number)
  (if (is-wide? number)
      (+ (lower-case (upper-case number)) (distance-in folding-exceptions number))
      (ascii-lower-case number)))

;; With some exceptions, a character has one case if it has a partner in the other.
(define (is-upper-case? number)
  (same? (same? number (lower-case number))
         (and (is-wide? number) (in-table? number upper-case-exceptions))))

(define (is-lower-case? number)
  (same? (same? number (upper-case number))
         (and (is-wide? number) (in-table? number lower-case-exceptions))))

(define (is-alphabetic? number)
  (if (is-wide? number) (in-table? number alphabetic-table) (small-letter? (ascii-lower-case number))))

(define (digit-of number)
  (if (is-wide? number)
      (let ((row (row-of number digit-table)))
        (and (is-odd? row) (small-remainder (- number (element (cdr digit-table) row)) 10)))
      (and (digit? number) (- number (code #\0)))))

(define-inline (is-numeric? number)
  (if (is-wide? number) (in-table? number digit-table) (digit? number)))

;;; Strings, in which one character may become several

(define dotted-capital-i #x130)
(define dotted-small-i '(#x69 #x307))
(define capital-sigma #x3a3)

;; Returns the codes of a capital that is longer than its small letter, or #f.
(define (long-capital number)
  (and (is-wide? number)
       (let ((row (row-of number long-capitals))
             (rows (cdr long-capitals)))
         (and (same? (element rows row) number)
              (range->list rows (+ row 1) (+ row (if (zero? (element rows (+ row 3))) 3 4)))))))

(define (append-map-codes convert codes)
  (if (null? codes) codes (append-two (convert (car codes)) (append-map-codes convert (cdr codes)))))

(define (upper-codes codes)
  (append-map-codes (lambda (number) (or (long-capital number) (list (upper-case number)))) codes))

(define (folded-codes codes)
  (append-map-codes (lambda (number)
                      (cond ((same? number dotted-capital-i) dotted-small-i)
                            ((long-capital (fold-case number)) => (lambda (long) (map-one fold-case long)))
                            (else (list (fold-case number)))))
                    codes))

;; Says whether the first of some codes that case does not ignore is a letter with case.
(define (starts-cased? codes)
  (and (pair? codes)
       (let ((number (car codes)))
         (if (in-table? number case-ignorable-table)
             (starts-cased? (cdr codes))
             (or (is-lower-case? number) (is-upper-case? number) (not (same? number (lower-case number))))))))

(define (lower-codes codes)
  (let next ((before '()) (after codes))
    (if (null? after)
        after
        (let ((number (car after))
              (rest (next (cons (car after) before) (cdr after))))
          (cond ((not (is-wide? number)) (cons (ascii-lower-case number) rest))
                ((same? number dotted-capital-i) (append-two dotted-small-i rest))
                ((and (same? number capital-sigma) (starts-cased? before) (not (starts-cased? (cdr after))))
                 (cons final-sigma rest))
                (else (cons (lower-case number) rest)))))))

(define (has-wide? text)
  (let next ((cursor (start-of text)))
    (and (not (is-end? text cursor))
         (or (is-wide? (element-at text cursor)) (next (advance cursor))))))

(define (folded-string-order a b)
  (if (if-feature (or wide-text foreign) (or (has-wide? a) (has-wide? b)) #f)
      (exact-string-order (with-codes folded-codes a) (with-codes folded-codes b))
      (order-by folded-order a b)))
