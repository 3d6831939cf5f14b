;;; What the machine reports: wrong calls, exhausted memory, and what the operating system refuses
;;; to do with a file. Until it has this handler, it reports memory and the console itself.

(define not-a-procedure-fault 0)
(define wrong-count-fault 1)
(define out-of-memory-fault 2)
(define interrupt-fault 4)
(define foreign-fault 5)
(define read-fault 6)
(define close-fault 7)
(define depth-fault 8)

(define-inline (tidy-after-fault!) #f)

(define (handle-fault kind value count)
  (tidy-after-fault!)
  (cond ((same? kind not-a-procedure-fault) (a-procedure (initialised value) 'call))
        ((same? kind wrong-count-fault) (wrong-count-for value count))
        ((same? kind out-of-memory-fault) (fail #f (words "out of memory")))
        ;; A report never returns. Unlike a clause, this leaves nothing behind under -O0.
        (else (if-interruptible (if (same? kind interrupt-fault) (interrupt)))
              (if-feature recursion (if (same? kind depth-fault) (fail-on-depth)))
              (if-feature (or foreign foreign-values) (if (same? kind foreign-fault) (fail-in-host value count)))
              (handle-file-fault kind value))))

;; The message is a symbol. The cause is the host's own exception, or 0.
(define (fail-in-host message cause)
  (begin-report #f)
  (note-kind! (and (##rib? cause) (list (spelling->string (spelling-of message)) cause)))
  (say message)
  (end-report))

(define (fail-on-depth)
  (begin-report #f)
  (say (words "the recursion is too deep"))
  (say-recursing)
  (end-report))

(define-syntax if-interruptible
  (syntax-rules ()
    ((_ form) (if-feature interrupts form))))

;; No handler can keep a computation going that the user has stopped.
(define (interrupt)
  (drop-handlers!)
  (fail #f (words "interrupted")))

(define-inline (show-file name) (show name))

(define-syntax fail-with-reason
  (syntax-rules ()
    ((_ who text name reason)
     (begin (begin-report who)
            (note-kind! 'file)
            (say text)
            (show-file name)
            (say-bytes reason)
            (end-report)))))

(define (fail-on-file who text name)
  (fail-with-reason who text name (failure-reason)))

;;; The machine reports a failed read, write or close by its handle.

;; The name of the file that each handle was last given to.
(define file-names '())

(define (note-file-name! handle name)
  (use-feature named-files)
  (if-writes-can-be-lost (take-lost-write! handle))
  (let ((entry (assq handle file-names)))
    (if entry
        (set-cdr! entry name)
        (set! file-names (cons (cons handle name) file-names)))))

;; Buffered output may fail while the program is busy with another file, and the handler for that
;; one may drop the error. So closing the file reports it again.
(define-syntax if-writes-can-be-lost
  (syntax-rules ()
    ((_ form) (if-feature (and handlers named-files (not optimize/smallest)) form #f))))

;; Pairs of a handle, and the reason or #f.
(define lost-writes '())

(define (note-lost-write! handle)
  (let ((entry (assq handle lost-writes)))
    (if entry
        (set-cdr! entry (failure-reason))
        (set! lost-writes (cons (cons handle (failure-reason)) lost-writes)))))

(define (take-lost-write! handle)
  (let* ((entry (assq handle lost-writes))
         (reason (and entry (cdr entry))))
    (if entry (set-cdr! entry #f))
    reason))

(define (report-lost-write handle)
  (let ((reason (take-lost-write! handle)))
    (if reason (fail-with-reason 'close (words "cannot write to ") (name-or-console handle #f) reason))))

(define (name-or-console handle console)
  (let ((entry (assq handle file-names)))
    (if entry (cdr entry) console)))

;; A program has the words only for what it can do.
(define-inline (name-of handle console)
  (if-feature named-files (name-or-console handle console) console))

(define-inline (is-read-fault? kind)
  (if-feature (or ##read-char-fd ##getchar) (same? kind read-fault) #f))

(define-inline (is-close-fault? kind)
  (if-feature closing (same? kind close-fault) #f))

(define (handle-file-fault kind handle)
  (cond ((is-read-fault? kind)
         (fail-on-file 'read (words "cannot read from ") (name-of handle (words "standard input"))))
        ((is-close-fault? kind)
         (fail-on-file 'close (words "cannot close ") (name-of handle (words "a file"))))
        (else
         (if-writes-can-be-lost (note-lost-write! handle))
         (fail-on-file 'write (words "cannot write to ") (name-of handle (words "standard output"))))))
