;;; Going through a string, and changing its case.

(define-with-range (string-fold combine seed text) (text start end)
  (a-procedure combine 'string-fold)
  (do ((index start (+ index 1))
       (seed seed (combine (string-ref text index) seed)))
      ((= index end) seed)))

(define-with-range (string-fold-right combine seed text) (text start end)
  (a-procedure combine 'string-fold-right)
  (do ((index (- end 1) (- index 1))
       (seed seed (combine (string-ref text index) seed)))
      ((< index start) seed)))

(define-with-range (string-for-each-index procedure text) (text start end)
  (a-procedure procedure 'string-for-each-index)
  (do ((index start (+ index 1)))
      ((= index end))
    (procedure index)))

;; Goes from left to right.
(define (map-range! change text start end who)
  (a-string-to-change text who)
  (do ((index start (+ index 1)))
      ((= index end))
    (string-set! text index (a-character (change (string-ref text index)) who))))

(define-with-range (string-map! procedure text) (text start end)
  (map-range! (a-procedure procedure 'string-map!) text start end 'string-map!))

;;; Case. A string cannot grow, so these map one character to one.

(define-with-range (string-upcase! text) (text start end)
  (map-range! char-upcase text start end 'string-upcase!))

(define-with-range (string-downcase! text) (text start end)
  (map-range! char-downcase text start end 'string-downcase!))

;; A letter in title case is neither upper nor lower, but has a small partner.
(define (is-cased? character)
  (or (char-lower-case? character)
      (char-upper-case? character)
      (not (char=? character (char-downcase character)))))

;; Title case is upper case, except for four Latin digraphs, and Georgian, which starts no word with a capital.
(define (title-case character)
  (let ((capital (char-upcase character)))
    (cond ((assv capital '((#\x1c4 . #\x1c5) (#\x1c7 . #\x1c8) (#\x1ca . #\x1cb) (#\x1f1 . #\x1f2))) => cdr)
          ((and (char<=? #\x10d0 character) (char<=? character #\x10ff)) character)
          (else capital))))

(define (title-range! text start end who)
  (let ((is-in-word #f))
    (map-range! (lambda (character)
                  (let ((changed (if is-in-word (char-downcase character) (title-case character))))
                    (set! is-in-word (is-cased? character))
                    changed))
                text start end who)))

(define-with-range (string-titlecase! text) (text start end)
  (title-range! text start end 'string-titlecase!))

(define-with-range (string-titlecase text) (text start end)
  (let ((copy (substring text start end)))
    (title-range! copy 0 (- end start) 'string-titlecase)
    copy))
