;; Builds lines of text, splits them into words, and compares those. Prints 46650.
(define (words line)
  (let next ((start 0) (end 0))
    (cond ((= end (string-length line)) (list (substring line start end)))
          ((char=? (string-ref line end) #\space)
           (cons (substring line start end) (next (+ end 1) (+ end 1))))
          (else (next start (+ end 1))))))

(define (shout word)
  (list->string (map char-upcase (string->list word))))

(define (greatest texts)
  (do ((texts (cdr texts) (cdr texts))
       (best (car texts) (if (string<? best (car texts)) (car texts) best)))
      ((null? texts) best)))

(define (run)
  (do ((n 0 (+ n 1))
       (total 0 (let ((parts (words (string-append "order " (number->string n) " of quick brown foxes"))))
                  (+ total
                     (string->number (cadr parts))
                     (string-length (greatest (map shout parts)))
                     (if (string=? (car parts) "order") 1 0)))))
      ((= n 300) total)))
