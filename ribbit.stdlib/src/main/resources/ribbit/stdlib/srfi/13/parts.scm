;;; Parts of strings that are chosen by position.

(define (string-null? text)
  (zero? (string-length (a-string text 'string-null?))))

(define (substring/shared text start (end absent))
  (substring text start (string-end text start end 'substring/shared)))

(define (string-take text count)
  (substring text 0 (a-place-in text count 'string-take)))

(define (string-drop text count)
  (a-place-in text count 'string-drop)
  (substring text count (string-length text)))

(define (string-take-right text count)
  (a-place-in text count 'string-take-right)
  (substring text (- (string-length text) count) (string-length text)))

(define (string-drop-right text count)
  (a-place-in text count 'string-drop-right)
  (substring text 0 (- (string-length text) count)))

(define-with-range (string-pad text size (fill #\space)) (text start end)
  (a-character fill 'string-pad)
  (let ((lacking (- (a-size size 'string-pad) (- end start))))
    (if (positive? lacking)
        (string-append (make-string lacking fill) (substring text start end))
        (substring text (- end size) end))))

(define-with-range (string-pad-right text size (fill #\space)) (text start end)
  (a-character fill 'string-pad-right)
  (let ((lacking (- (a-size size 'string-pad-right) (- end start))))
    (if (positive? lacking)
        (string-append (substring text start end) (make-string lacking fill))
        (substring text start (+ start size)))))

(define (string-replace text replacement start1 end1 (start2 0) (end2 absent))
  (let* ((end1 (string-end text start1 end1 'string-replace))
         (end2 (string-end replacement start2 end2 'string-replace)))
    (string-append (substring text 0 start1)
                   (substring replacement start2 end2)
                   (substring text end1 (string-length text)))))

;;; Parts of a range that is repeated without end in both directions

(define (replicated-size from to start end who)
  (an-exact-integer from who)
  (let ((size (if (eq? to absent) (- end start) (- (an-exact-integer to who) from))))
    (cond ((negative? size) (expected "an end that is not before the start" to who))
          ((and (= start end) (positive? size)) (expected "some characters to repeat" "" who))
          (else size))))

(define (replicate text from size start end who)
  (let ((result (make-string (a-size size who))))
    (do ((at 0 (+ at 1))
         (index (if (= start end) start (+ start (modulo from (- end start))))
                (if (= (+ index 1) end) start (+ index 1))))
        ((= at size) result)
      (string-set! result at (string-ref text index)))))

(define-with-range (xsubstring text from (to absent)) (text start end)
  (replicate text from (replicated-size from to start end 'xsubstring) start end 'xsubstring))

(define-with-range (string-xcopy! target at text from (to absent)) (text start end)
  (a-place-in (a-string-to-change target 'string-xcopy!) at 'string-xcopy!)
  (let ((size (replicated-size from to start end 'string-xcopy!)))
    (when (> size (- (string-length target) at))
      (error "string-xcopy!: there is no room for this many characters:" size))
    (string-copy! target at (replicate text from size start end 'string-xcopy!))))
