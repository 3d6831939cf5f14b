;;; Files and transcripts (R4RS 6.10.1 and 6.10.4).

;; Returns a name as the host takes it.
(define (a-file-name value who)
  (let ((bytes (string->bytes (a-string value who))))
    (if (memq 0 bytes)
        (expected (words "a file name") value who)
        (bytes->name bytes))))

(define (opened handle name who)
  (if (not handle) (fail-on-file who (words "cannot open ") name))
  (note-file-name! handle name)
  handle)

(define (open-for-input name who)
  (make-input-port (opened (##get-fd-input-file (a-file-name name who)) name who) '() #f))

(define (open-for-output name who)
  (make-output-port (opened (##get-fd-output-file (a-file-name name who)) name who) #f))

;; Marks a port as closed, and says whether the host has a file to close. That comes second, since
;; the handle is gone even if it fails. The console stays open for the library's messages.
(define (give-up? port)
  (use-feature closing)
  (and (port-state port)
       (begin (set-port-state! port #f)
              (not (or (in-memory? port)
                       (same? port console-input)
                       (same? port console-output)
                       (same? port error-output))))))

(define (close-input-port port)
  (if (give-up? port) (host-close-input (port-handle port))))

(define (close-output-port port)
  (if (give-up? port)
      (begin (host-close-output (port-handle port))
             (if-writes-can-be-lost (report-lost-write (port-handle port))))))

;;; The public procedures

(define-checked (open-input-file name) (open-for-input name 'open-input-file))
(define-checked (open-output-file name) (open-for-output name 'open-output-file))
(define-checked (close-input-port (port an-input-port)) (with-no-value (close-input-port port)))
(define-checked (close-output-port (port an-output-port)) (with-no-value (close-output-port port)))

(define-checked (call-with-input-file name (receiver a-procedure))
  (lend (open-for-input name 'call-with-input-file) receiver close-input-port))

(define-checked (call-with-output-file name (receiver a-procedure))
  (lend (open-for-output name 'call-with-output-file) receiver close-output-port))

(define-checked (with-input-from-file name (thunk a-procedure))
  (lend (open-for-input name 'with-input-from-file)
        (with-current current-input thunk)
        close-input-port))

(define-checked (with-output-to-file name (thunk a-procedure))
  (lend (open-for-output name 'with-output-to-file)
        (with-current current-output thunk)
        close-output-port))

(define-checked (transcript-on name)
  (use-feature transcript)
  (set! transcript (open-for-output name 'transcript-on)))

(define-checked (file-exists? name)
  (##file-exists? (a-file-name name 'file-exists?)))

(define-checked (delete-file name)
  (if (not (##delete-file (a-file-name name 'delete-file)))
      (fail-on-file 'delete-file (words "cannot delete ") name)))
