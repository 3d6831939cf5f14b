;;; What the two builds' ports have in common (R4RS 6.10).
;;;
;;; The second field of a port is its state. That is #f once the port is closed; until then it is
;;; (), or for an input port the code that has been peeked at. The end of the input is ().

(export current-input-port current-output-port read-char peek-char write-char newline read write
        display close-input-port close-output-port)
(export-optional char-ready?)
(export-for-scripts exit error current-error-port flush-output-port read-line)

;; For the code of users' primitives, on hosts whose helpers know only bytes.
(##provide ##string->byte-string ##bytes->string)

(define-as-primitive (port-state port) ##field1)
(define-as-primitive (set-port-state! port state) ##field1-set!)

(define current-input console-input)
(define current-output console-output)

(define (current-input-port) current-input)
(define (current-output-port) current-output)
(define (current-error-port) error-output)

(define-syntax with-current
  (syntax-rules ()
    ((_ current thunk)
     (lambda (port)
       (let ((previous current))
         (set! current port)
         (let ((result (thunk)))
           (set! current previous)
           result))))))

(define-inline (lend port receiver close)
  (let ((result (receiver port)))
    (close port)
    result))

(define (peek-code port)
  (if (null? (port-state port))
      (set-port-state! port (next-code port))
      (port-state port)))

(define (take-peeked-code port)
  (let ((next (peek-code port)))
    (set-port-state! port '())
    next))

(define (read-code port)
  (take-peeked-code port))

(for-speed
 (define (read-code port)
   (if (null? (port-state port)) (next-code port) (take-peeked-code port))))

;; Takes the next character if it is the expected one.
(define (skip? expected port)
  (and (same? (peek-code port) expected)
       (read-code port)))

;; Reads a character of text in which a line end of any kind is a line feed.
(define (read-text-code port)
  (let ((next (read-code port)))
    (if (same? next (code #\return))
        (begin (skip? (code #\newline) port) (code #\newline))
        next)))

(define (code->input next)
  (if (null? next) eof-object (integer->char next)))

(define (write-bytes bytes port)
  (if (not (null? bytes))
      (begin (write-byte (car bytes) port)
             (write-bytes (cdr bytes) port))))

(define-inline (end-line port) (write-byte (code #\newline) port))

;; Writes the items of a list, without its parentheses.
(define (print-items items readably port)
  (if (pair? items)
      (let ((rest (cdr items)))
        (print (car items) readably port)
        (if (not (null? rest))
            (write-byte (code #\space) port))
        (print-items rest readably port))
      (if (not (null? items))
          (begin (write-name (words ". ") port)
                 (print items readably port)))))

;;; Transcripts. Only a program that can start one pays for looking at each byte.

(define transcript #f)

(define-inline (receive-byte port)
  (if-feature transcript
              (transcribe (host-read (port-handle port)) port console-input)
              (host-read (port-handle port))))

(define-inline (send-byte byte port)
  (host-write (if-feature transcript (transcribe byte port console-output) byte) (port-handle port)))

;; Returns `byte`, having copied it to the transcript if `port` is the console.
(define (transcribe byte port console)
  (if (and transcript (same? port console) (small-integer? byte))
      (host-write byte (port-handle transcript)))
  byte)

(define (transcript-off)
  (if transcript (close-output-port transcript))
  (set! transcript #f))
