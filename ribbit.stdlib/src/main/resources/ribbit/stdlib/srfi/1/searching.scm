;;; Searching. Nothing past the item that decides is looked at, so the lists may be circular.

(define (find-tail wanted? items)
  (first-tail (a-procedure wanted? 'find-tail) items 'find-tail))

(define (find wanted? items)
  (let ((tail (first-tail (a-procedure wanted? 'find) items 'find)))
    (and tail (car tail))))

(define (drop-while wanted? items)
  (or (first-tail (negation (a-procedure wanted? 'drop-while)) items 'drop-while) '()))

;; Calls `receiver` with the wanted items at the front, and the rest.
(define (divide wanted? items who receiver)
  (a-procedure wanted? who)
  (let scan ((rest items) (front '()))
    (if (and (not (at-end? rest items who)) (wanted? (car rest)))
        (scan (cdr rest) (cons (car rest) front))
        (receiver (reversed front) rest))))

(define (only-front front back) front)
(define (both-parts front back) (values front back))

(define (take-while wanted? items) (divide wanted? items 'take-while only-front))
(define (take-while! wanted? items) (divide wanted? items 'take-while! only-front))
(define (span wanted? items) (divide wanted? items 'span both-parts))
(define (span! wanted? items) (divide wanted? items 'span! both-parts))
(define (break stop? items) (divide (negation (a-procedure stop? 'break)) items 'break both-parts))
(define (break! stop? items) (divide (negation (a-procedure stop? 'break!)) items 'break! both-parts))

;; Defines `any` or `every`, whose last test is a tail call. `connect` is `or` or `and`.
(define-syntax define-quantifier
  (syntax-rules ()
    ((_ name connect)
     (define (name test items . others)
       (a-procedure test 'name)
       (if (null? others)
           (if (at-end? items items 'name)
               (connect)
               (let search ((rest items))
                 (if (null? (cdr rest))
                     (test (car rest))
                     (connect (test (car rest))
                              (if (at-end? (cdr rest) items 'name) (connect) (search (cdr rest)))))))
           (let ((lists (cons items others)))
             (let search ((rests lists))
               (if (any-at-end? rests lists 'name)
                   (connect)
                   (let ((next (cdrs rests)))
                     (if (memq '() next)
                         (apply test (cars rests))
                         (connect (apply test (cars rests)) (search next))))))))))))

(define-quantifier any or)
(define-quantifier every and)

(define (list-index wanted? items . others)
  (a-procedure wanted? 'list-index)
  (if (null? others)
      (let search ((rest items) (index 0))
        (cond ((at-end? rest items 'list-index) #f)
              ((wanted? (car rest)) index)
              (else (search (cdr rest) (+ index 1)))))
      (let ((lists (cons items others)))
        (let search ((rests lists) (index 0))
          (cond ((any-at-end? rests lists 'list-index) #f)
                ((apply wanted? (cars rests)) index)
                (else (search (cdrs rests) (+ index 1))))))))
