;;; Specifiers, which pick the tests to run, to skip, or to expect a failure of.

(define (a-count value who)
  (if (and (exact-integer? value) (>= value 0)) value (expected "a count that is not negative" value who)))

(define (test-match-name name)
  (lambda (runner) (equal? name (test-runner-test-name runner))))

(define (test-match-nth first (count 1))
  (let ((end (+ (a-count first 'test-match-nth) (a-count count 'test-match-nth)))
        (calls 0))
    (lambda (runner)
      (set! calls (+ calls 1))
      (and (<= first calls) (< calls end)))))

(define (as-specifier value who)
  (cond ((procedure? value) value)
        ((string? value) (test-match-name value))
        ((exact-integer? value) (test-match-nth 1 (a-count value who)))
        (else (expected "a procedure, a name or a count" value who))))

(define (as-specifiers items who)
  (map (lambda (item) (as-specifier item who)) items))

;; Calls every specifier even once the answer is known, since some count their calls.
(define (count-matches specifiers runner)
  (do ((rest specifiers (cdr rest))
       (count 0 (if ((car rest) runner) (+ count 1) count)))
      ((null? rest) count)))

(define (any-match? specifiers runner) (> (count-matches specifiers runner) 0))
(define (all-match? specifiers runner) (= (count-matches specifiers runner) (length specifiers)))

(define (test-match-any . items)
  (let ((specifiers (as-specifiers items 'test-match-any)))
    (lambda (runner) (any-match? specifiers runner))))

(define (test-match-all . items)
  (let ((specifiers (as-specifiers items 'test-match-all)))
    (lambda (runner) (all-match? specifiers runner))))

(define (test-skip specifier)
  (let ((runner (current-runner 'test-skip)))
    (set-to-skip! runner (cons (as-specifier specifier 'test-skip) (runner-to-skip runner)))))

(define (test-expect-fail specifier)
  (let ((runner (current-runner 'test-expect-fail)))
    (set-to-fail! runner (cons (as-specifier specifier 'test-expect-fail) (runner-to-fail runner)))))

;; (test-apply [RUNNER] SPECIFIER ... THUNK)
(define (test-apply first . others)
  (if (and (test-runner? first) (pair? others))
      (test-with-runner first (apply test-apply others))
      (let* ((reversed (reverse (cons first others)))
             (thunk (a-procedure (car reversed) 'test-apply))
             (specifiers (as-specifiers (reverse (cdr reversed)) 'test-apply))
             (is-new (not current))
             (runner (ensure-runner!))
             (outer (runner-filters runner))
             (inner (if (null? specifiers) outer (cons (apply test-match-any specifiers) outer))))
        (dynamic-wind (lambda () (set-filters! runner inner)) thunk (lambda () (set-filters! runner outer)))
        (when (and is-new (owes-summary? runner))
          (finish! runner)))))
