;;; Reporting errors. A report never returns: it ends the program, or goes back to the REPL.
;;;
;;; Nothing here has a rest parameter or uses strings, so that a small program stays small.

(define error-status 70)

;; What is running, as (line file #f), or #f. Under -g, the user's code sets it before each call.
(define source-place #f)

;; traces/ has other definitions of these.
(define-inline (current-place) source-place)
(define-inline (recall-place! place) (set! source-place place))
(define-inline (forget-place!) (set! source-place #f))
(define-syntax in-own-place (syntax-rules () ((_ procedure) procedure)))
(define-inline (say-calls) #f)
(define-inline (say-recursing) #f)

;; Where the REPL carries on.
(define recover #f)

;; How many more items a report may print, so that a circular value ends. #f outside reports.
(define items-left #f)

(define (say value) (print value #f error-output))
(define (show value) (print value #t error-output))
(define-inline (say-byte byte) (write-byte byte error-output))
(define-inline (say-bytes bytes) (write-bytes bytes error-output))

;; R7RS makes a report into an exception, by other definitions of these.
(define-inline (open-report) (begin-message))
(define-inline (end-report) (end-message))
(define-inline (drop-handlers!) #f)
(define-syntax note-kind! (syntax-rules () ((_ kind) #f)))

(define (begin-report who)
  (use-feature reports)
  (open-report)
  (if who
      (begin (say who)
             (say (words ": ")))))

(define (begin-message)
  (if-feature repl (fresh-line))
  (begin-counting-items)
  (say-where)
  (say (words "error: ")))

(define-inline (say-where) (if-feature source-lines (say-source-line)))

(define (say-source-line)
  (if (and source-place (car source-place))
      (begin (say (cadr source-place))
             (say (words ":"))
             (say (car source-place))
             (say (words ": ")))))

(define (end-message)
  (set! items-left #f)
  (end-line error-output)
  (say-calls)
  (if-feature repl (if recover (recover #f)))
  (##exit error-status))

;; terminal/ has other definitions of these, since it cuts the REPL's values short too.
(define-inline (begin-counting-items) (set! items-left 1000))
(define-inline (on-last-item) (end-long-message))

(define-inline (end-long-message)
  (begin (write-name (words "...") error-output)
         (end-message)))

(define (count-printed-item)
  (if items-left
      (if (zero? items-left) (on-last-item) (set! items-left (- items-left 1)))))

(define (fail who text)
  (begin-report who)
  (say text)
  (end-report))

(define (fail-on who text value)
  (begin-report who)
  (say text)
  (show value)
  (end-report))

(define (begin-expecting what who)
  (begin-report who)
  (say (words "expected "))
  (say what))

(define (end-expecting value)
  (say-byte (code #\,))
  (say (words " got "))
  (show value)
  (end-report))

(define (expected what value who)
  (begin-expecting what who)
  (end-expecting value))

;;; Types. Each returns its value, or blames the procedure `who`.

(define-syntax define-types
  (syntax-rules ()
    ((_ (name test description) ...)
     (begin (define (name value who)
              (if (test value) value (expected (words description) value who)))
            ...))))

(define-types
  (a-list list? "a list")
  (a-number integer? "a number")
  (a-symbol symbol? "a symbol")
  (a-string string? "a string")
  (a-vector vector? "a vector")
  (a-character char? "a character")
  (a-promise promise? "a promise")
  (an-input-port input-port? "an input port")
  (an-output-port output-port? "an output port"))

(define (not-a-pair value who)
  (expected (words "a pair") value who))

(define (a-pair value who)
  (if (pair? value) value (not-a-pair value who)))

(define (a-procedure value who)
  (use-feature unknown-calls)
  (if (procedure? value) value (expected (words "a procedure") value who)))

(define (each-of type values who)
  (if (pair? values)
      (begin (type (car values) who)
             (each-of type (cdr values) who))))

;; No list is this long, and every host can count to it.
(define largest-count 1000000000)

(define (a-count value who)
  (an-index value 0 largest-count who))

(define (a-size value who)
  (if (within? value (+ largest-count 1)) value (not-a-size value who)))

(define (not-a-size value who)
  (check-exactness value who)
  (if (and (integer? value) (less-than? 0 value))
      (fail #f (words "out of memory"))
      (expected (words "a size that is not negative") value who)))

;; Only tower/ has numbers that are in range and yet no index.
(define-inline (check-exactness value who) #f)

(define-inline (within? value limit)
  (and (small-integer? value) (not (negative? value)) (< value limit)))

(define (an-index value least limit who)
  (if (and (small-integer? value) (<= least value) (< value limit))
      value
      (begin (check-exactness value who)
             (begin-expecting (words "an index of at least ") who)
             (say least)
             (say (words " and below "))
             (say limit)
             (end-expecting value))))

;;; What the compiler and eval call

;; The value of a variable that has none. `is-declared` says that a definition is on its way.
(define (unbound-marker name is-declared)
  (##rib name is-declared (unbound-tag)))

(define (initialised value)
  (if (unbound? value)
      (fail-on-name (if (##field1 value)
                        (words "variable used before its definition: ")
                        (words "unbound variable: "))
                    (##field0 value))
      value))

(define-inline (fail-on-name text name) (fail-on #f text name))

;; `is-exact` says that the procedure takes only one number of arguments.
(define (wrong-count who bound is-exact given)
  (begin-report who)
  (say (words "expected "))
  (if (not is-exact)
      (say (if (< given bound) (words "at least ") (words "at most "))))
  (say bound)
  (say (words " argument"))
  (if (not (same? bound 1))
      (say 's))
  (end-expecting given))

;; The compiler keeps the name of every global procedure that a program could call wrongly, as the
;; name of the symbol that holds it.
(define (procedure-name procedure)
  (fold procedure
        named-symbols
        (lambda (found symbol) (if (same? (symbol-value symbol) procedure) symbol found))))

(define (wrong-count-for procedure given)
  (let ((arity (procedure-arity procedure)))
    (wrong-count (procedure-name procedure) (quotient arity 2) (zero? (small-remainder arity 2)) given)))

;; The compiler checks with this the list that holds a procedure's optional arguments.
(define (check-optional-count who least most options)
  (let ((given (+ least (count-items options))))
    (if (< most given)
        (wrong-count who most #f given))))
