;;; Lists (R4RS 6.3).
;;;
;;; The tiny REPL shares its exported names with the library, and people often define their own
;;; `list`, `append` or `length` there. So the library calls private versions of those.

(export list? list length append reverse list-ref memq memv member assq assv assoc)
(export-optional list-tail)

;; Combines from the left: (combine (combine initial first) second) and so on.
(define (fold combine initial items)
  (if (null? items)
      initial
      (fold combine (combine initial (car items)) (cdr items))))

;; Says whether `fast` leads to (). On a circle it catches up with `slow`.
(define (race fast slow)
  (if (and (pair? fast) (pair? (cdr fast)))
      (and (not (same? (cdr fast) slow))
           (race (cddr fast) (cdr slow)))
      (null? (if (pair? fast) (cdr fast) fast))))

(define (list? value)
  (if-host-has ##length (and (##length value) #t) (race value value)))

(define (list-of . items) items)
(define list list-of)

(define-shortcuts list
  (() '())
  ((a) (cons a '()))
  ((a b) (cons a (cons b '())))
  ((a b c) (cons a (cons b (cons c '())))))

(define (count-from count items)
  (if (null? items) count (count-from (##+ count 1) (cdr items))))

(define (count-items items)
  (if-host-has ##length
    (##length items)
    (if-quick (count-from 0 items) (fold (lambda (count item) (##+ count 1)) 0 items))))
(define length count-items)

(define (append-two front back)
  (if-host-has ##append
    (##append front back)
    (if (null? front)
        back
        (cons (car front) (append-two (cdr front) back)))))

;; Combines from the right, starting with the last item itself.
(define (reduce-right combine items)
  (if (null? (cdr items))
      (car items)
      (combine (car items) (reduce-right combine (cdr items)))))

(define (append . lists)
  (if (null? lists) lists (reduce-right append-two lists)))

(define-shortcuts append ((front back) (append-two front back)))

(define (reverse-onto reversed items)
  (if (null? items) reversed (reverse-onto (cons (car items) reversed) (cdr items))))

(define (reverse items)
  (if-quick (reverse-onto '() items) (fold (lambda (reversed item) (cons item reversed)) '() items)))

(define (list-tail items count)
  (if-host-has ##list-tail
    (##list-tail items count)
    (if (same? count 0)
        items
        (list-tail (cdr items) (##- count 1)))))

(define (list-ref items index)
  (car (list-tail items index)))

(define (repeat value count)
  (if (same? count 0)
      '()
      (cons value (repeat value (##- count 1)))))

(define (take items count)
  (if-host-has ##take
    (##take items count)
    (if (same? count 0)
        '()
        (cons (car items) (take (cdr items) (##- count 1))))))

(define (fill! items value)
  (if (not (null? items))
      (begin (set-car! items value)
             (fill! (cdr items) value))))

;; Returns a procedure like memv that asks (matches? key item).
(define (searcher matches?)
  (lambda (key items) (search matches? key items)))

(define (search matches? key items)
  (and (not (null? items))
       (if (matches? key (car items)) items (search matches? key (cdr items)))))

(define (search-same key items)
  (and (not (null? items))
       (if (same? key (car items)) items (search-same key (cdr items)))))

;; Returns a procedure that uses `by-identity` for the keys that allow it.
(define (split-by-key by-identity general)
  (lambda (key items)
    (if (has-identity? key) (by-identity key items) (general key items))))

(define memv (if-quick (split-by-key search-same (searcher eqv?)) (searcher eqv?)))
(define memq memv)
(define member (if-quick (split-by-key search-same (searcher equal?)) (searcher equal?)))

;; Returns a procedure like assv.
(define (finder matches?)
  (lambda (key entries) (find matches? key entries)))

(define (find matches? key entries)
  (and (not (null? entries))
       (if (matches? key (caar entries)) (car entries) (find matches? key (cdr entries)))))

(define (find-same key entries)
  (and (not (null? entries))
       (if (same? key (caar entries)) (car entries) (find-same key (cdr entries)))))

(define assv (if-quick (split-by-key find-same (finder eqv?)) (finder eqv?)))
(define assq assv)
(define assoc (if-quick (split-by-key find-same (finder equal?)) (finder equal?)))

;;; Checks

(define-each-checked (length reverse) (items a-list))

(define (checked-append front back)
  (append-two (a-list front 'append) back))

;; Quasiquotation calls this for ,@ and keeps a list at the very end as it is.
(define (checked-splice front back)
  (if (null? back) front (append-two (a-list front 'unquote-splicing) back)))

(define splice (if-checked checked-splice append-two))

(define (splice-all . lists)
  (reduce-right splice lists))

(define-checked (append (lists anything ...))
  (if (null? lists) lists (reduce-right checked-append lists)))

(public (define-shortcuts append ((front back) (checked-append front back))))

;; Drops `count` pairs, or with `wants-item` gives the item after them.
(define (checked-tail items count wants-item who)
  (let drop ((rest items) (left (a-count count who)))
    (cond ((and (zero? left) (not wants-item)) rest)
          ((not (pair? rest)) (expected (words "a longer list") items who))
          ((zero? left) (car rest))
          (else (drop (cdr rest) (- left 1))))))

;; Gives #f where there are too few pairs.
(define (drop-pairs items count)
  (if-host-has ##list-tail
    (##list-tail items count)
    (if (zero? count) items (and (pair? items) (drop-pairs (cdr items) (- count 1))))))

(define-checked (list-tail items count) (checked-tail items count #f 'list-tail))

(define-checked (list-ref items index)
  (if-quick (let ((rest (drop-pairs items (a-count index 'list-ref))))
              (if (pair? rest) (car rest) (checked-tail items index #t 'list-ref)))
            (checked-tail items index #t 'list-ref)))

;; These two stop at a match, at anything amiss, or after `most` steps.
(define (skip-other-items key items most)
  (if (and (pair? items) (not (same? (car items) key)) (< 0 most))
      (skip-other-items key (cdr items) (- most 1))
      items))

(define (skip-other-entries key entries most)
  (if (and (pair? entries) (pair? (car entries)) (not (same? (caar entries) key)) (< 0 most))
      (skip-other-entries key (cdr entries) (- most 1))
      entries))

;; Only the part of the list that is passed is checked, so that an early match stays quick. A
;; long search checks the whole list once, in case it is circular.
(define (checked-search key items matches? by-key who)
  (let search ((rest (if-quick (cond ((not (has-identity? key)) items)
                                     (by-key (skip-other-entries key items 100000))
                                     (else (skip-other-items key items 100000)))
                               items))
               (until-check 100000))
    (if (zero? until-check) (a-list items who))
    (cond ((not (pair? rest)) (if (null? rest) #f (expected (words "a list") items who)))
          ((matches? key (if by-key (car (a-pair (car rest) who)) (car rest)))
           (if by-key (car rest) rest))
          (else (search (cdr rest) (- until-check 1))))))

(define-checked (memq key items) (checked-search key items eqv? #f 'memq))
(define-checked (memv key items) (checked-search key items eqv? #f 'memv))
(define-checked (member key items) (checked-search key items equal? #f 'member))
(define-checked (assq key entries) (checked-search key entries eqv? #t 'assq))
(define-checked (assv key entries) (checked-search key entries eqv? #t 'assv))
(define-checked (assoc key entries) (checked-search key entries equal? #t 'assoc))
