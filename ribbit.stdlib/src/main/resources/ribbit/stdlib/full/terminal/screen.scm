;;; Drawing the text that is being edited.
;;;
;;; Rows are broken here, short of the last column, since terminals differ in what they do there.

(define-inline (restore-terminal!) (##terminal 0))
(define-inline (suspend!) (##terminal 2))
(define-inline (catch-signals!) (##terminal 3))

;; These ports go past the console's transcript.
(define screen (make-output-port (output-handle) #f))
(define keyboard (make-input-port (input-handle) '() #f))

(define screen-width 80)
(define screen-height 24)

;; Says whether keys now come one at a time.
(define (make-raw!)
  (let ((size (##terminal 1)))
    (if (and size (< 8 (car size)) (< 1 (cdr size)))
        (begin (set! screen-width (car size))
               (set! screen-height (cdr size))))
    size))

(define (put codes)
  (for-each-one (lambda (number) (write-code number screen)) codes))

(define (put-command count letter)
  (if (positive? count) (put (append-two (codes-of "\x1b;[") (prepend-digits count 10 (list letter))))))

;; A set is a sorted list of the codes at which it starts and stops.
(define (is-inside? number edges)
  (and (pair? edges) (<= (car edges) number) (not (is-inside? number (cdr edges)))))

(define (width-of number)
  (cond ((< number #x300) 1)
        ((is-inside? number (edges-of zero-width-table)) 0)
        ((is-inside? number (edges-of double-width-table)) 2)
        (else 1)))

(define (edges-of table)
  (if (symbol? (cdr table)) (set-cdr! table (unpack-edges (symbol-bytes (cdr table)) 0 0)))
  (cdr table))

;; The digits are those of r7rs/unicode.scm, which a build may lack.
(define (unpack-edges bytes start high)
  (cond ((null? bytes) '())
        ((< (car bytes) (code #\_)) (unpack-edges (cdr bytes) start (* 32 (+ high (- (car bytes) (code #\<))))))
        (else (let ((edge (+ start high (- (car bytes) (code #\_)))))
                (cons edge (unpack-edges (cdr bytes) edge 0))))))

(define (total-width codes)
  (fold 0 codes (lambda (total number) (+ total (width-of number)))))

(define (visible number)
  (cond ((same? number (code #\tab)) (code #\space))
        ((or (< number (code #\space)) (in-range? number #x7f #x9f)) replacement-character)
        (else number)))

;; Where the terminal's cursor is, from the first row that was drawn, and the bracket that stands out.
(define cursor-row 0)
(define cursor-column 0)
(define marked-index #f)

;; The first row to be drawn, of a text that is taller than the screen.
(define top-row 0)

(define (begin-drawing!)
  (set! cursor-row 0)
  (set! top-row 0))

;; Returns the pair of the cursor's row and the rows, the last first and each backwards.
(define (lay-out-rows prompt text cursor)
  (let next ((text text) (index 0) (row (reverse prompt)) (column (total-width prompt)) (rows '()) (own-row 0))
    (let ((width (if (null? text) 1 (width-of (car text))))
          (own-row (if (same? index cursor) (begin (set! cursor-column column) (count-items rows)) own-row)))
      (cond ((null? text) (cons own-row (cons row rows)))
            ((same? (car text) (code #\newline))
             (next (cdr text) (+ index 1) (codes-of "  ") 2 (cons row rows) own-row))
            ((<= screen-width (+ column width)) (next text index '() 0 (cons row rows) own-row))
            (else (next (cdr text) (+ index 1) (add-cell (car text) index row) (+ column width) rows own-row))))))

(define (add-cell number index row)
  (if (same? index marked-index)
      (append-two (codes-of "m72[\x1b;") (cons number (append-two (codes-of "m7[\x1b;") row)))
      (cons (visible number) row)))

;; Draws at most `height` rows around the cursor, over what was drawn before.
(define (draw-rows! prompt text cursor height)
  (let* ((layout (lay-out-rows prompt text cursor))
         (own-row (car layout))
         (total (count-items (cdr layout))))
    (set! top-row (max 0 (- own-row height -1) (min top-row own-row (- total height))))
    (let ((shown (take (list-tail (reverse (cdr layout)) top-row) (min height (- total top-row)))))
      (put-command cursor-row (code #\A))
      (put (codes-of "\r\x1b;[J"))
      (put (reverse (car shown)))
      (for-each-one (lambda (row) (end-line screen) (put (reverse row))) (cdr shown))
      (set! cursor-row (- own-row top-row))
      (if (< cursor (count-items text))
          (begin (put-command (- (count-items shown) cursor-row 1) (code #\A))
                 (put (codes-of "\r"))
                 (put-command cursor-column (code #\C)))))))

;; Shows one more character at the end of the text, if nothing else has to change.
(define (echo-at-end! number)
  (let ((column (+ cursor-column (width-of number))))
    (and (not marked-index)
         (< column screen-width)
         (begin (write-code (visible number) screen) (set! cursor-column column) #t))))
