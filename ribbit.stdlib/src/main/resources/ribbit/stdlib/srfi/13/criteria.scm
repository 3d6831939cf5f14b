;;; The procedures that choose characters by a criterion: a character, a character set or a predicate.

(define (criterion->test criterion who)
  (cond ((char? criterion) (lambda (character) (char=? character criterion)))
        ((char-set? criterion) (lambda (character) (char-set-contains? criterion character)))
        ((procedure? criterion) (a-procedure criterion who))
        (else (expected "a character, a character set or a procedure" criterion who))))

;; Returns the first index at which the test is as true as `wanted`, or else the end.
(define (scan text test wanted start end)
  (if (and (< start end) (eq? (not (test (string-ref text start))) wanted))
      (scan text test wanted (+ start 1) end)
      start))

;; Returns the index after the last such, or else the start.
(define (scan-back text test wanted start end)
  (if (and (< start end) (eq? (not (test (string-ref text (- end 1)))) wanted))
      (scan-back text test wanted start (- end 1))
      end))

(define (find-first text criterion wanted start end who)
  (let ((index (scan text (criterion->test criterion who) wanted start end)))
    (and (< index end) index)))

(define (find-last text criterion wanted start end who)
  (let ((after (scan-back text (criterion->test criterion who) wanted start end)))
    (and (< start after) (- after 1))))

(define-with-range (string-index text criterion) (text start end)
  (find-first text criterion #t start end 'string-index))

(define-with-range (string-index-right text criterion) (text start end)
  (find-last text criterion #t start end 'string-index-right))

(define-with-range (string-skip text criterion) (text start end)
  (find-first text criterion #f start end 'string-skip))

(define-with-range (string-skip-right text criterion) (text start end)
  (find-last text criterion #f start end 'string-skip-right))

(define-with-range (string-count text criterion) (text start end)
  (let ((test (criterion->test criterion 'string-count)))
    (do ((index start (+ index 1))
         (total 0 (if (test (string-ref text index)) (+ total 1) total)))
        ((= index end) total))))

;;; In these two, the test of the last character is a tail call.

(define-with-range (string-every criterion text) (text start end)
  (let ((test (criterion->test criterion 'string-every)))
    (or (= start end)
        (and (= (scan text test #f start (- end 1)) (- end 1))
             (test (string-ref text (- end 1)))))))

(define-with-range (string-any criterion text) (text start end)
  (let ((test (criterion->test criterion 'string-any)))
    (and (< start end)
         (let next ((index start))
           (if (= (+ index 1) end)
               (test (string-ref text index))
               (or (test (string-ref text index)) (next (+ index 1))))))))

(define-with-range (string-trim text (criterion char-whitespace?)) (text start end)
  (substring text (scan text (criterion->test criterion 'string-trim) #f start end) end))

(define-with-range (string-trim-right text (criterion char-whitespace?)) (text start end)
  (substring text start (scan-back text (criterion->test criterion 'string-trim-right) #f start end)))

(define-with-range (string-trim-both text (criterion char-whitespace?)) (text start end)
  (let* ((test (criterion->test criterion 'string-trim-both))
         (first (scan text test #f start end)))
    (substring text first (scan-back text test #f first end))))

(define (select text criterion wanted start end who)
  (let ((test (criterion->test criterion who)))
    (do ((index start (+ index 1))
         (kept '() (let ((character (string-ref text index)))
                     (if (eq? (not (test character)) wanted) kept (cons character kept)))))
        ((= index end) (reversed->string kept)))))

(define-with-range (string-filter criterion text) (text start end)
  (select text criterion #t start end 'string-filter))

(define-with-range (string-delete criterion text) (text start end)
  (select text criterion #f start end 'string-delete))

(define-with-range (string-tokenize text (criterion char-set:graphic)) (text start end)
  (let ((test (criterion->test criterion 'string-tokenize)))
    (let next ((index start) (tokens '()))
      (let ((first (scan text test #t index end)))
        (if (= first end)
            (reverse tokens)
            (let ((after (scan text test #f (+ first 1) end)))
              (next after (cons (substring text first after) tokens))))))))
