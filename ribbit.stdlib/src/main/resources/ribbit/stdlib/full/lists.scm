;;; The rest of the lists (R4RS 6.3), and their checks.

(define (take items count)
  (if (zero? count)
      '()
      (cons (car items) (take (cdr items) (- count 1)))))

;; Gives #f where there are too few pairs.
(define (drop-pairs items count)
  (if (zero? count) items (and (pair? items) (drop-pairs (cdr items) (- count 1)))))

(define-each-checked (length reverse) (items a-list))

(define (checked-append front back)
  (append-two (a-list front 'append) back))

(define-checked (append (lists anything ...))
  (if (null? lists) lists (reduce-right checked-append lists)))

(public (define-shortcuts append ((front back) (checked-append front back))))

;; Quasiquotation calls this for ,@ and keeps a list at the very end as it is.
(define (splice front back)
  (if (null? back) front (append-two (a-list front 'unquote-splicing) back)))

;; Drops `count` pairs, or with `wants-item` gives the item after them.
(define (checked-tail items count wants-item who)
  (let drop ((rest items) (left (a-count count who)))
    (cond ((and (zero? left) (not wants-item)) rest)
          ((not (pair? rest)) (expected (words "a longer list") items who))
          ((zero? left) (car rest))
          (else (drop (cdr rest) (- left 1))))))

(define-checked (list-tail items count) (checked-tail items count #f 'list-tail))
(define-checked (list-ref items index) (checked-tail items index #t 'list-ref))

(for-speed
 (define-checked (list-ref items index)
   (let ((rest (drop-pairs items (a-count index 'list-ref))))
     (if (pair? rest) (car rest) (checked-tail items index #t 'list-ref)))))

;;; Searches

;; The library's own keys all have an identity. The code of `case` calls memv for any key.
(define memq search-same)
(define assq find-same)

(define (memv key items)
  (if (has-identity? key) (search-same key items) (search eqv? key items)))

;; A search that takes this many steps checks the whole list once, in case it is circular.
(define long-search 100000)

;; Only the part of the list that is passed is checked, so that an early match stays quick.
(define (checked-search key items matches? by-key who)
  (let search ((rest (skip-others key items by-key)) (until-check long-search))
    (if (zero? until-check) (a-list items who))
    (cond ((not (pair? rest)) (if (null? rest) #f (expected (words "a list") items who)))
          ((matches? key (if by-key (car (a-pair (car rest) who)) (car rest)))
           (if by-key (car rest) rest))
          (else (search (cdr rest) (- until-check 1))))))

;; May pass over items that surely do not match.
(define-inline (skip-others key items by-key) items)

(for-speed
 (define-inline (skip-others key items by-key)
   (cond ((not (has-identity? key)) items)
         (by-key (skip-other-entries key items long-search))
         (else (skip-other-items key items long-search)))))

;; These two stop at a match, at anything amiss, or after `most` steps.
(define (skip-other-items key items most)
  (if (and (pair? items) (not (same? (car items) key)) (< 0 most))
      (skip-other-items key (cdr items) (- most 1))
      items))

(define (skip-other-entries key entries most)
  (if (and (pair? entries) (pair? (car entries)) (not (same? (caar entries) key)) (< 0 most))
      (skip-other-entries key (cdr entries) (- most 1))
      entries))

(define-checked (memq key items) (checked-search key items eqv? #f 'memq))
(define-checked (memv key items) (checked-search key items eqv? #f 'memv))
(define-checked (member key items) (checked-search key items equal? #f 'member))
(define-checked (assq key entries) (checked-search key entries eqv? #t 'assq))
(define-checked (assv key entries) (checked-search key entries eqv? #t 'assv))
(define-checked (assoc key entries) (checked-search key entries equal? #t 'assoc))
