;;; Making strings from characters and from other strings.

(define (reversed->string characters)
  (list->string (reverse characters)))

(define (reverse-list->string characters)
  (each-of a-character (a-list characters 'reverse-list->string) 'reverse-list->string)
  (reversed->string characters))

(define (string-tabulate procedure count)
  (a-procedure procedure 'string-tabulate)
  (a-size count 'string-tabulate)
  (do ((index 0 (+ index 1))
       (characters '() (cons (a-character (procedure index) 'string-tabulate) characters)))
      ((= index count) (reversed->string characters))))

;; Calls `finish` with the characters, the last first, and the final string.
(define (unfold stop? mapper successor seed make-final finish who)
  (a-procedure stop? who)
  (a-procedure mapper who)
  (a-procedure successor who)
  (a-procedure make-final who)
  (let next ((seed seed) (characters '()))
    (if (stop? seed)
        (finish characters (a-string (make-final seed) who))
        (let ((character (a-character (mapper seed) who)))
          (next (successor seed) (cons character characters))))))

(define (nothing-more seed) "")

(define (string-unfold stop? mapper successor seed (base "") (make-final nothing-more))
  (a-string base 'string-unfold)
  (unfold stop? mapper successor seed make-final
          (lambda (characters final) (string-append base (reversed->string characters) final))
          'string-unfold))

(define (string-unfold-right stop? mapper successor seed (base "") (make-final nothing-more))
  (a-string base 'string-unfold-right)
  (unfold stop? mapper successor seed make-final
          (lambda (characters final) (string-append final (list->string characters) base))
          'string-unfold-right))

(define (reversed-range text start end)
  (list->string (reverse (string->list (substring text start end)))))

(define-with-range (string-reverse text) (text start end)
  (reversed-range text start end))

(define-with-range (string-reverse! text) (text start end)
  (a-string-to-change text 'string-reverse!)
  (do ((left start (+ left 1))
       (right (- end 1) (- right 1)))
      ((>= left right))
    (let ((held (string-ref text left)))
      (string-set! text left (string-ref text right))
      (string-set! text right held))))

;;; Joining. Nothing is shared, even by the procedures that are allowed to.

(define (strings value who)
  (each-of a-string (a-list value who) who)
  value)

(define (concatenate texts) (apply string-append texts))

(define (string-concatenate texts) (concatenate (strings texts 'string-concatenate)))
(define (string-concatenate/shared texts) (concatenate (strings texts 'string-concatenate/shared)))
(define (string-append/shared . texts) (concatenate (strings texts 'string-append/shared)))

(define (concatenate-reverse texts final end who)
  (concatenate (reverse (cons (substring final 0 (string-end final 0 end who)) (strings texts who)))))

(define (string-concatenate-reverse texts (final "") (end absent))
  (concatenate-reverse texts final end 'string-concatenate-reverse))

(define (string-concatenate-reverse/shared texts (final "") (end absent))
  (concatenate-reverse texts final end 'string-concatenate-reverse/shared))

(define (string-join texts (delimiter " ") (grammar 'infix))
  (a-string delimiter 'string-join)
  (let ((prefixed (do ((rest (reverse (strings texts 'string-join)) (cdr rest))
                       (pieces '() (cons delimiter (cons (car rest) pieces))))
                      ((null? rest) pieces))))
    (cond ((not (memq grammar '(infix strict-infix prefix suffix)))
           (expected "infix, strict-infix, prefix or suffix" grammar 'string-join))
          ((null? texts)
           (if (eq? grammar 'strict-infix) (expected "a string to join with strict-infix" texts 'string-join) (string)))
          ((eq? grammar 'prefix) (concatenate prefixed))
          ((eq? grammar 'suffix) (string-append (concatenate (cdr prefixed)) delimiter))
          (else (concatenate (cdr prefixed))))))
