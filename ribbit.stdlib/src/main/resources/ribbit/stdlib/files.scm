;;; Files and transcripts (R4RS 6.10.1 and 6.10.4).

(export close-input-port close-output-port)

;; Eval goes without files on a host that has only the console.
(cond-expand
 ((and (primitive ##get-fd-input-file) (primitive ##get-fd-output-file))
  (export open-input-file open-output-file call-with-input-file call-with-output-file load)
  (export-optional with-input-from-file with-output-to-file transcript-on transcript-off))
 (else
  (##provide open-input-file open-output-file call-with-input-file call-with-output-file load
             with-input-from-file with-output-to-file transcript-on transcript-off)))

(define-inline (host-close-input port)
  (cond-expand ((primitive ##close-input-fd) (##close-input-fd (port-handle port))) (else #f)))

(define-inline (host-close-output port)
  (cond-expand ((primitive ##close-output-fd) (##close-output-fd (port-handle port))) (else #f)))

(define (file-port handle name tag)
  (if handle
      (make-port handle #f tag)
      (begin (write-string "cannot open " error-output)
             (write-string name error-output)
             (write-reason)
             (write-code (code #\newline) error-output)
             (##exit error-status))))

(define (open-input-file name)
  (file-port (##get-fd-input-file name) name input-port-tag))

(define (open-output-file name)
  (file-port (##get-fd-output-file name) name output-port-tag))

;; The checked build needs the console for its messages, so it only marks those ports as closed.
(define-inline (has-own-file? port)
  (if-checked (begin (use-feature closing)
                     (not (or (in-memory? port)
                              (same? port console-input)
                              (same? port console-output)
                              (same? port error-output))))
              #t))

;; A port is marked first, since its handle is gone even if closing it fails.
(define (close-input-port port)
  (and (port-state port)
       (begin (set-port-state! port #f)
              (and (has-own-file? port) (host-close-input port)))))

(define (close-output-port port)
  (and (port-state port)
       (begin (set-port-state! port #f)
              (and (has-own-file? port) (host-close-output port)))))

(define-inline (lend port receiver close)
  (let ((result (receiver port)))
    (close port)
    result))

(define (port-lender open close)
  (lambda (name receiver)
    (lend (open name) receiver close)))

(define call-with-input-file (port-lender open-input-file close-input-port))
(define call-with-output-file (port-lender open-output-file close-output-port))

(define-syntax with-current
  (syntax-rules ()
    ((_ current thunk)
     (lambda (port)
       (let ((previous current))
         (set! current port)
         (let ((result (thunk)))
           (set! current previous)
           result))))))

(define (with-input-from-file name thunk)
  (call-with-input-file name (with-current current-input thunk)))

(define (with-output-to-file name thunk)
  (call-with-output-file name (with-current current-output thunk)))

;;; Transcripts

(define transcript #f)

(define (transcript-on name)
  (use-feature transcript)
  (set! transcript (if-checked (checked-open-output name 'transcript-on) (open-output-file name))))

(define (transcript-off)
  (if transcript (close-output-port transcript))
  (set! transcript #f))

;; Returns `byte`, having copied it to the transcript if `port` is the console.
(define (transcribe byte port console)
  (if (and transcript (same? port console) (small-integer? byte))
      (host-write byte transcript))
  byte)

;;; Checks

;; Returns a name as the host takes it.
(define (a-file-name value who)
  (let ((bytes (string->bytes (a-string value who))))
    (if (memv 0 bytes)
        (expected (words "a file name") value who)
        (bytes->name bytes))))

(define (opened handle name who)
  (if (not handle) (fail-on-file who (words "cannot open ") name))
  (note-file-name! handle name)
  handle)

(define (checked-open-input name who)
  (make-port (opened (##get-fd-input-file (a-file-name name who)) name who) #f input-port-tag))

(define (checked-open-output name who)
  (make-port (opened (##get-fd-output-file (a-file-name name who)) name who) #f output-port-tag))

(define-checked (open-input-file name) (checked-open-input name 'open-input-file))
(define-checked (open-output-file name) (checked-open-output name 'open-output-file))
(define-checked (close-input-port (port an-input-port)) (with-no-value (close-input-port port)))
(define-checked (close-output-port (port an-output-port)) (with-no-value (close-output-port port)))

(define-checked (call-with-input-file name (receiver a-procedure))
  (lend (checked-open-input name 'call-with-input-file) receiver close-input-port))

(define-checked (call-with-output-file name (receiver a-procedure))
  (lend (checked-open-output name 'call-with-output-file) receiver close-output-port))

(define-checked (with-input-from-file name (thunk a-procedure))
  (lend (checked-open-input name 'with-input-from-file)
        (with-current current-input thunk)
        close-input-port))

(define-checked (with-output-to-file name (thunk a-procedure))
  (lend (checked-open-output name 'with-output-to-file)
        (with-current current-output thunk)
        close-output-port))
