;;; Reporting what the operating system refuses to do with a file, and why.

;; Adds the reason for the latest failure to a message. The smallest tiny builds do without it.
(cond-expand
 ((and (primitive ##failure-reason) checked)
  (define (write-reason)
    (say (words ": "))
    (write-bytes (##failure-reason) error-output)))
 ((and (primitive ##failure-reason) (not optimize/smallest) (not essential-only))
  (define (write-reason)
    (write-codes (cons (code #\:) (cons (code #\space) (##failure-reason))) error-output)))
 (else
  (define-syntax write-reason
    (syntax-rules () ((_) (begin))))))

(define (fail-on-file who text name)
  (begin-report who)
  (say text)
  (show name)
  (write-reason)
  (end-report))

;;; The machine reports a failed read, write or close by its handle.

;; The name of the file that each handle was last given to.
(define file-names '())

(define (note-file-name! handle name)
  (use-feature named-files)
  (let ((entry (assv handle file-names)))
    (if entry
        (set-cdr! entry name)
        (set! file-names (cons (cons handle name) file-names)))))

(define (name-or-console handle console)
  (let ((entry (assv handle file-names)))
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
         (fail-on-file 'write (words "cannot write to ") (name-of handle (words "standard output"))))))
