;;; Finding one string in another in linear time, by the method of Knuth, Morris and Pratt.
;;;
;;; The state of a search is how many characters of the pattern have matched. For each state, the restart vector holds
;;; the next shorter one that has matched too, or -1.

(define (advance pattern restarts character state same? start)
  (cond ((negative? state) 0)
        ((same? character (string-ref pattern (+ start state))) (+ state 1))
        (else (advance pattern restarts character (vector-ref restarts state) same? start))))

(define (restart-vector pattern same? start end)
  (let ((restarts (make-vector (- end start) -1)))
    (do ((state 0 (+ state 1)))
        ((>= (+ start state 1) end) restarts)
      (vector-set! restarts
                   (+ state 1)
                   (advance pattern restarts (string-ref pattern (+ start state)) (vector-ref restarts state)
                            same? start)))))

;; Returns the negated index after the first match, or else the state at the end.
(define (search pattern restarts text state same? pattern-start start end)
  (let ((size (vector-length restarts)))
    (let next ((index start) (state state))
      (cond ((= state size) (- index))
            ((= index end) state)
            (else (next (+ index 1) (advance pattern restarts (string-ref text index) state same? pattern-start)))))))

(define (contains same? text start1 end1 pattern start2 end2)
  (let ((size (- end2 start2)))
    (cond ((zero? size) start1)
          ((> size (- end1 start1)) #f)
          (else (let* ((restarts (restart-vector pattern same? start2 end2))
                       (found (search pattern restarts text 0 same? start2 start1 end1)))
                  (and (negative? found) (- (- found) size)))))))

(define-with-ranges (string-contains text pattern) (text start1 end1) (pattern start2 end2)
  (contains same-character? text start1 end1 pattern start2 end2))

(define-with-ranges (string-contains-ci text pattern) (text start1 end1) (pattern start2 end2)
  (contains same-folded? text start1 end1 pattern start2 end2))

(define-with-range (make-kmp-restart-vector pattern (same? same-character?)) (pattern start end)
  (restart-vector pattern (a-procedure same? 'make-kmp-restart-vector) start end))

(define (check-pattern pattern restarts same? start who)
  (a-place-in pattern start who)
  (when (> (vector-length (a-vector restarts who)) (- (string-length pattern) start))
    (expected "a restart vector no longer than the pattern" restarts who))
  (a-procedure same? who))

(define (kmp-step pattern restarts character state same? start)
  (check-pattern pattern restarts same? start 'kmp-step)
  (a-character character 'kmp-step)
  (an-index state 0 (vector-length restarts) 'kmp-step)
  (advance pattern restarts character state same? start))

(define-with-range (string-kmp-partial-search pattern restarts text state (same? same-character?) (pattern-start 0))
                   (text start end)
  (check-pattern pattern restarts same? pattern-start 'string-kmp-partial-search)
  (an-index state 0 (+ (vector-length restarts) 1) 'string-kmp-partial-search)
  (search pattern restarts text state same? pattern-start start end))
