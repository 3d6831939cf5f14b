;;; Ports, and input and output by characters (R4RS 6.10).
;;;
;;; A port's first field is a device: the host's handle, or #f for a port in memory; a list; and a
;;; note.
;;;
;;;           the list                                  the note
;;;   input   bytes that come before the host's         #f; for `load`, the pair of file name and
;;;                                                     line; for a string port, its source
;;;   output  in memory, the pieces so far, latest      whether to flush at the end of each line
;;;           first

(define-inline (make-input-port handle bytes note)
  (##rib (##rib handle bytes note) '() (input-port-tag)))

(define-inline (make-output-port handle flushes-lines)
  (##rib (##rib handle '() flushes-lines) '() (output-port-tag)))

(define-inline (port-handle port) (##field0 (##field0 port)))
(define-inline (port-bytes port) (##field1 (##field0 port)))
(define-inline (set-port-bytes! port bytes) (##field1-set! (##field0 port) bytes))
(define-inline (port-note port) (##field2 (##field0 port)))

;; The pair of file name and line, or #f.
(define (port-place port)
  (and (pair? (port-note port)) (port-note port)))

(define-inline (in-memory? port)
  (if-feature memory-ports (not (port-handle port)) #f))

(define (bytes->port bytes)
  (use-feature memory-ports)
  (make-input-port #f bytes #f))

(define console-input (make-input-port (input-handle) '() #f))
(define console-output (let ((handle (output-handle))) (make-output-port handle (terminal? handle))))
(define error-output (make-output-port (error-handle) #t))

;;; Input

(define (read-byte port)
  (let ((bytes (port-bytes port)))
    (cond ((pair? bytes) (set-port-bytes! port (cdr bytes)) (car bytes))
          ((in-memory? port) '())
          (else (receive-byte port)))))

(define (unread-byte byte port)
  (set-port-bytes! port (cons byte (port-bytes port))))

(define replacement-character #xfffd)

(define (next-decoded port)
  (if (text-source? (port-note port))
      (next-in-text (port-note port))
      (let ((number (or (decode port) replacement-character)))
        (if (and (same? number (code #\newline)) (port-note port))
            (set-cdr! (port-note port) (+ (cdr (port-note port)) 1)))
        number)))

(define-inline (next-code port) (next-decoded port))

;; Says whether a port's next byte simply comes from the host.
(define-inline (reads-host? port)
  (and (not (in-memory? port)) (not (port-note port)) (null? (port-bytes port))))

(for-speed
 (define (read-code port)
   (cond ((not (null? (port-state port))) (take-peeked-code port))
         ((reads-host? port)
          (let ((byte (receive-byte port)))
            (if (or (null? byte) (< byte #x80))
                byte
                (begin (unread-byte byte port) (next-code port)))))
         (else (next-code port)))))

;; May move the next characters, short of any line end, to the pieces of a string.
(define-inline (read-ahead pieces port) pieces)

;; A terminal reports its end only once, and the next read must see it too.
(define (peek-input port)
  (let ((next (peek-code port)))
    (if (null? next) (unread-byte next port))
    (code->input next)))

;; Takes the bytes that the host has ready until they make a character, since half of one would
;; leave the next read waiting.
(define (code-ready? port)
  (cond ((or (in-memory? port) (starts-with-code? (port-bytes port))) #t)
        ((host-ready? (port-handle port))
         (set-port-bytes! port (append-two (port-bytes port) (cons (receive-byte port) '())))
         (code-ready? port))
        (else #f)))

;;; Output

;; Whether the console's cursor is at the start of a line.
(define at-line-start #t)

;; A port in memory takes only ASCII this way.
(define (write-byte byte port)
  (if (in-memory? port)
      (add-piece! byte port)
      (begin (send-byte byte port)
             (if (port-note port) (follow-line byte)))))

(define (follow-line byte)
  (if-feature repl (set! at-line-start (same? byte (code #\newline))))
  (if (same? byte (code #\newline)) (flush)))

(define (write-code number port)
  (if (or (< number #x80) (in-memory? port))
      (write-byte number port)
      (write-bytes (prepend-utf-8 number '()) port)))

(for-speed
 (define (write-code number port)
   (cond ((in-memory? port) (add-piece! number port))
         ((< number #x80) (if (port-note port) (write-byte number port) (send-byte number port)))
         (else (write-bytes (prepend-utf-8 number '()) port)))))

(define (write-string text port)
  (if (in-memory? port)
      (add-piece! (snapshot text) port)
      (send-text text port)))

(define (send-text text port)
  (send-each text port))

(define (send-each text port)
  (do ((cursor (start-of text) (advance cursor)))
      ((is-end? text cursor))
    (write-code (element-at text cursor) port)))

;;; The public procedures

(define (still-open port who)
  (if (port-state port) port (expected (words "an open port") port who)))

(define (a-readable-port value who)
  (if (and (input-port? value) (port-state value)) value (still-open (an-input-port value who) who)))

(define (a-writable-port value who)
  (if (and (output-port? value) (port-state value)) value (still-open (an-output-port value who) who)))

;; Defines a public procedure whose last argument is an optional port. The current port needs a
;; check only if the program can close one, or make a binary one.
(define-syntax define-with-port
  (syntax-rules ()
    ((_ (name parameter ...) (port type current) body)
     (begin
       (define-checked (name parameter ... (port type current)) body)
       (public (define-shortcuts name
                 ((parameter ...)
                  (let ((port (if-feature (or closing binary-ports) (type current 'name) current))) body))
                 ((parameter ... port) (begin (type port 'name) body))))))))

(define-with-port (read-char) (port a-readable-port current-input)
  (code->input (read-code port)))

(define-with-port (peek-char) (port a-readable-port current-input) (peek-input port))

(define-checked (char-ready? (port a-readable-port current-input))
  (or (small-integer? (port-state port)) (code-ready? port)))

(define-with-port (write-char character) (port a-writable-port current-output)
  (with-no-value (write-code (char->integer (a-character character 'write-char)) port)))

(define-with-port (newline) (port a-writable-port current-output)
  (with-no-value (end-line port)))

(define-checked (flush-output-port (port a-writable-port current-output))
  (with-no-value (flush)))

(define-with-port (read-line) (port a-readable-port current-input)
  (read-pieces '() port))

(define (read-pieces earlier port)
  (let* ((pieces (read-ahead earlier port))
         (number (read-text-code port)))
    (cond ((and (null? number) (null? pieces)) eof-object)
          ((or (null? number) (same? number (code #\newline))) (pieces->string pieces))
          (else (read-pieces (cons number pieces) port)))))
