;;; The optional start and end that most of these procedures take.

;; Returns the end of a range, having checked the string and both bounds.
(define (string-end text start end who)
  (checked-end (a-string text who) start end who))

;; Defines a procedure whose last parameters are a range in `text`.
(define-syntax define-with-range
  (syntax-rules ()
    ((_ (name parameter ...) (text start end) form ...)
     (define (name parameter ... (start 0) (end absent))
       (let ((end (string-end text start end 'name)))
         form ...)))))

(define-syntax define-with-ranges
  (syntax-rules ()
    ((_ (name parameter ...) (text1 start1 end1) (text2 start2 end2) form ...)
     (define (name parameter ... (start1 0) (end1 absent) (start2 0) (end2 absent))
       (let* ((end1 (string-end text1 start1 end1 'name))
              (end2 (string-end text2 start2 end2 'name)))
         form ...)))))

;; Checks a place in a string, which may be its end.
(define (a-place-in text index who)
  (an-index index 0 (+ (string-length (a-string text who)) 1) who))

;;; The same for a program's own procedures. A procedure does not know its name, so only a caller that is given as a
;;; symbol can be blamed.

(define (blamed caller otherwise)
  (if (symbol? caller) caller otherwise))

(define (parse-range text arguments who)
  (let* ((start (if (pair? (a-list arguments who)) (car arguments) 0))
         (rest (if (pair? arguments) (cdr arguments) '()))
         (end (string-end text start (if (pair? rest) (car rest) absent) who)))
    (values (if (pair? rest) (cdr rest) '()) start end)))

(define (string-parse-start+end caller text arguments)
  (parse-range text arguments (blamed caller 'string-parse-start+end)))

(define (string-parse-final-start+end caller text arguments)
  (let ((who (blamed caller 'string-parse-final-start+end)))
    (let-values (((rest start end) (parse-range text arguments who)))
      (if (null? rest) (values start end) (expected "at most a start and an end" arguments who)))))

(define-syntax let-string-start+end
  (syntax-rules ()
    ((_ (start end) caller text arguments form more ...)
     (let-values (((start end) (string-parse-final-start+end caller text arguments))) form more ...))
    ((_ (start end rest) caller text arguments form more ...)
     (let-values (((rest start end) (string-parse-start+end caller text arguments))) form more ...))))

(define (check-substring-spec caller text start end)
  (string-end text start end (blamed caller 'check-substring-spec))
  (if #f #f))

(define (substring-spec-ok? text start end)
  (and (string? text) (exact-integer? start) (exact-integer? end) (<= 0 start end (string-length text))))
