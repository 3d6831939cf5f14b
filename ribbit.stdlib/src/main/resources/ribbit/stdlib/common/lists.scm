;;; Lists (R4RS 6.3).
;;;
;;; The tiny REPL shares its exported names with the library, and people often define their own
;;; `list`, `append` or `length` there. So the library calls private versions of those.

(export list? list length append reverse list-ref memq memv member assq assv assoc)
(export-optional list-tail)

(define (identity value) value)

;; Combines from the left: (combine (combine initial first) second) and so on.
(define (fold initial items combine)
  (if (null? items)
      initial
      (fold (combine initial (car items)) (cdr items) combine)))

;; Combines from the right, starting with the last item itself.
(define (reduce-right combine items)
  (if (null? (cdr items))
      (car items)
      (combine (car items) (reduce-right combine (cdr items)))))

;; Says whether `fast` leads to (). On a circle it catches up with `slow`.
(define (race fast slow)
  (if (and (pair? fast) (pair? (cdr fast)))
      (and (not (same? (cdr fast) slow))
           (race (cddr fast) (cdr slow)))
      (null? (if (pair? fast) (cdr fast) fast))))

(define (list? value)
  (race value value))

(define (list-of . items) items)
(define list list-of)

(define-shortcuts list
  (() '())
  ((a) (cons a '()))
  ((a b) (cons a (cons b '())))
  ((a b c) (cons a (cons b (cons c '())))))

(define-inline (has-two? items)
  (and (pair? items) (pair? (cdr items)) (null? (cddr items))))

(define (count-items items)
  (fold 0 items (lambda (count item) (##+ count 1))))

(define length count-items)

(define (append-two front back)
  (if (null? front)
      back
      (cons (car front) (append-two (cdr front) back))))

(define-inline (copy-list items) (append-two items '()))

(define (append . lists)
  (if (null? lists) lists (reduce-right append-two lists)))

(define-shortcuts append ((front back) (append-two front back)))

;; A long quasiquotation calls this, and a short one `splice`.
(define (splice-all . lists)
  (reduce-right splice lists))

(define (reverse items)
  (fold '() items (lambda (reversed item) (cons item reversed))))

(define (list-tail items count)
  (if (same? count 0)
      items
      (list-tail (cdr items) (##- count 1))))

(define (list-ref items index)
  (car (list-tail items index)))

(define (repeat value count)
  (if (same? count 0)
      '()
      (cons value (repeat value (##- count 1)))))

;; Returns the first of the tails whose head answers (matches? key head), or #f.
(define (search matches? key items)
  (and (not (null? items))
       (if (matches? key (car items)) items (search matches? key (cdr items)))))

;; Likewise, the first of the entries whose own head does.
(define (find matches? key entries)
  (and (not (null? entries))
       (if (matches? key (caar entries)) (car entries) (find matches? key (cdr entries)))))

(define (search-same key items)
  (and (not (null? items))
       (if (same? key (car items)) items (search-same key (cdr items)))))

(define (find-same key entries)
  (and (not (null? entries))
       (if (same? key (caar entries)) (car entries) (find-same key (cdr entries)))))

(for-speed
 (define (count-from count items)
   (if (null? items) count (count-from (##+ count 1) (cdr items))))

 (define (count-items items) (count-from 0 items))

 (define (reverse-onto reversed items)
   (if (null? items) reversed (reverse-onto (cons (car items) reversed) (cdr items))))

 (define (reverse items) (reverse-onto '() items)))
