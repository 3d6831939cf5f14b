;;; Ports, and input and output by characters (R4RS 6.10).
;;;
;;; A port holds the host's handle, or in the checked build a device, and a state. The state is #f
;;; once the port is closed; until then it is (), or for an input port the code that has been peeked
;;; at.

(export current-input-port current-output-port read-char peek-char write-char newline)
(export-optional char-ready?)

(define-inline (port-handle port)
  (if-checked (##field0 (##field0 port)) (##field0 port)))

(define-as-primitive (port-state port) ##field1)
(define-as-primitive (set-port-state! port state) ##field1-set!)

;; `note` is used only by the checked build.
(define-syntax make-port
  (syntax-rules ()
    ((_ handle note tag) (##rib (if-checked (make-device handle '() note) handle) '() tag))))

;;; A host with no file primitives still has the console.

(define-inline (host-read port)
  (cond-expand ((primitive ##read-char-fd) (##read-char-fd (port-handle port)))
               (else (let ((byte (##getchar))) (if (negative? byte) '() byte)))))

(define-inline (host-write byte port)
  (cond-expand ((primitive ##write-char-fd) (##write-char-fd byte (port-handle port)))
               (else (##putchar byte))))

(define console-input
  (make-port (cond-expand ((primitive ##stdin-fd) (##stdin-fd)) (else 0)) #f input-port-tag))

(define console-output
  (let ((handle (cond-expand ((primitive ##stdout-fd) (##stdout-fd)) (else 1))))
    (make-port handle (terminal? handle) output-port-tag)))

(define error-output
  (cond-expand ((primitive ##stderr-fd) (make-port (##stderr-fd) #t output-port-tag))
               (else console-output)))

(define current-input console-input)
(define current-output console-output)

(define (current-input-port) current-input)
(define (current-output-port) current-output)

;;; Bytes, and codes. The end of the input is ().

(define-inline (receive-byte port)
  (if-feature transcript (transcribe (host-read port) port console-input) (host-read port)))

(define-inline (send-byte byte port)
  (host-write (if-feature transcript (transcribe byte port console-output) byte) port))

(define (peek-code port)
  (if (null? (port-state port))
      (set-port-state! port (if-checked (next-code port) (receive-byte port)))
      (port-state port)))

(define (take-peeked-code port)
  (let ((next (peek-code port)))
    (set-port-state! port '())
    next))

(define (read-code port)
  (if (if-quick (null? (port-state port)) #f)
      (if-checked (if (is-plain? port) (receive-code port) (next-code port)) (receive-byte port))
      (take-peeked-code port)))

(define (write-code number port)
  (if-checked (if (if-quick (and (< number #x80) (is-plain? port)) #f)
                  (send-byte number port)
                  (encode number port))
              (send-byte number port)))

(define (write-codes codes port)
  (if (not (null? codes))
      (begin (write-code (car codes) port)
             (write-codes (cdr codes) port))))

(define-inline (write-string text port)
  (write-codes (string-codes text) port))

(define (write-bytes bytes port)
  (if (not (null? bytes))
      (begin (write-byte (car bytes) port)
             (write-bytes (cdr bytes) port))))

(define-inline (write-name symbol port)
  (if-checked (write-bytes (symbol-bytes symbol) port) (write-codes (symbol-bytes symbol) port)))

;; Writes a literal of the library's.
(define-syntax write-text
  (syntax-rules ()
    ((_ text port) (if-checked (write-name (words text) port) (write-string text port)))))

;;; Characters

(define (code->input next)
  (if (null? next) eof-object (integer->char next)))

(define (read-char (port current-input))
  (code->input (read-code port)))

(define (peek-char (port current-input))
  (code->input (peek-code port)))

(define-inline (host-ready? port)
  (cond-expand ((primitive ##char-ready-fd?) (##char-ready-fd? (port-handle port)))
               (else #t)))

(define (char-ready? (port current-input))
  (or (small-integer? (port-state port)) (host-ready? port)))

(define (write-char character (port current-output))
  (write-code (char->integer character) port))

(define (newline (port current-output))
  (write-code (code #\newline) port))

;; These calls need no rest list, and so perhaps no counts of arguments at all.
(define-shortcuts read-char
  (() (code->input (read-code current-input)))
  ((port) (code->input (read-code port))))

(define-shortcuts peek-char
  (() (code->input (peek-code current-input)))
  ((port) (code->input (peek-code port))))

(define-shortcuts write-char
  ((character) (write-code (char->integer character) current-output))
  ((character port) (write-code (char->integer character) port)))

(define-shortcuts newline
  (() (write-code (code #\newline) current-output))
  ((port) (write-code (code #\newline) port)))

;;; Checks

(define (still-open port who)
  (if (port-state port) port (expected (words "an open port") port who)))

(define (a-readable-port value who)
  (if (if-quick (and (input-port? value) (port-state value)) #f)
      value
      (still-open (an-input-port value who) who)))

(define (a-writable-port value who)
  (if (if-quick (and (output-port? value) (port-state value)) #f)
      value
      (still-open (an-output-port value who) who)))

;; Defines a public procedure whose last argument is an optional port. The current port has the
;; right type, and needs a check only if the program can close one.
(define-syntax define-with-port
  (syntax-rules ()
    ((_ (name parameter ...) (port type current) body)
     (begin
       (define-checked (name parameter ... (port type current)) body)
       (public (define-shortcuts name
                 ((parameter ...)
                  (let ((port (if-feature closing (still-open current 'name) current))) body))
                 ((parameter ... port) (begin (type port 'name) body))))))))

(define-with-port (read-char) (port a-readable-port current-input)
  (code->input (read-code port)))

;; A terminal reports its end only once, and the next read must see it too.
(define (checked-peek port)
  (let ((next (peek-code port)))
    (if (null? next) (unread-byte next port))
    (code->input next)))

(define-with-port (peek-char) (port a-readable-port current-input) (checked-peek port))

(define-checked (char-ready? (port a-readable-port current-input))
  (or (small-integer? (port-state port)) (code-ready? port)))

(define-with-port (write-char character) (port a-writable-port current-output)
  (with-no-value (write-code (char->integer (a-character character 'write-char)) port)))

(define-with-port (newline) (port a-writable-port current-output)
  (with-no-value (write-code (code #\newline) port)))
