;;; Ports (R4RS 6.10.1, 6.10.2 and 6.10.4).
;;;
;;; A port holds the host's handle and a state. The state is #f once the port is closed; until then
;;; it is (), or for an input port the code that has been peeked at.

(export current-input-port current-output-port open-input-file open-output-file
        close-input-port close-output-port call-with-input-file call-with-output-file
        read-char peek-char write-char newline)
(export-optional with-input-from-file with-output-to-file char-ready?
                 transcript-on transcript-off)

(define-as-primitive (port-handle port) ##field0)
(define-as-primitive (port-state port) ##field1)
(define-as-primitive (set-port-state! port state) ##field1-set!)

;;; A host with no file primitives still has the console.

(define-inline (host-read port)
  (cond-expand ((primitive ##read-char-fd) (##read-char-fd (port-handle port)))
               (else (let ((byte (##getchar))) (if (negative? byte) '() byte)))))

(define-inline (host-write byte port)
  (cond-expand ((primitive ##write-char-fd) (##write-char-fd byte (port-handle port)))
               (else (##putchar byte))))

(define console-input
  (##rib (cond-expand ((primitive ##stdin-fd) (##stdin-fd)) (else 0)) '() input-port-tag))

(define console-output
  (##rib (cond-expand ((primitive ##stdout-fd) (##stdout-fd)) (else 1)) '() output-port-tag))

(define error-output
  (cond-expand ((primitive ##stderr-fd) (##rib (##stderr-fd) '() output-port-tag))
               (else console-output)))

(define current-input console-input)
(define current-output console-output)

(define (current-input-port) current-input)
(define (current-output-port) current-output)

;;; Files

(define (file-port handle name tag)
  (if handle
      (##rib handle '() tag)
      (begin (write-string "cannot open " error-output)
             (write-string name error-output)
             (write-code (code #\newline) error-output)
             (##exit 70))))

(define (open-input-file name)
  (file-port (##get-fd-input-file name) name input-port-tag))

(define (open-output-file name)
  (file-port (##get-fd-output-file name) name output-port-tag))

(define (close-input-port port)
  (and (port-state port)
       (begin (##close-input-fd (port-handle port))
              (set-port-state! port #f))))

(define (close-output-port port)
  (and (port-state port)
       (begin (##close-output-fd (port-handle port))
              (set-port-state! port #f))))

(define (port-lender open close)
  (lambda (name receiver)
    (let* ((port (open name))
           (result (receiver port)))
      (close port)
      result)))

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
  (set! transcript (open-output-file name)))

(define (transcript-off)
  (if transcript (close-output-port transcript))
  (set! transcript #f))

;; Returns `byte`, having copied it to the transcript if `port` is the console.
(define (transcribe byte port console)
  (if (and transcript (same? port console) (integer? byte))
      (host-write byte transcript))
  byte)

;;; Input and output, by character codes. The end of the input is ().

(define (peek-code port)
  (if (null? (port-state port))
      (set-port-state! port (if-feature transcript
                                        (transcribe (host-read port) port console-input)
                                        (host-read port)))
      (port-state port)))

(define (read-code port)
  (let ((next (peek-code port)))
    (set-port-state! port '())
    next))

(define (write-code number port)
  (host-write (if-feature transcript (transcribe number port console-output) number) port))

(define (write-codes codes port)
  (if (not (null? codes))
      (begin (write-code (car codes) port)
             (write-codes (cdr codes) port))))

(define-inline (write-string text port)
  (write-codes (string-codes text) port))

(define (code->input next)
  (if (null? next) eof-object (integer->char next)))

(define (read-char (port current-input))
  (code->input (read-code port)))

(define (peek-char (port current-input))
  (code->input (peek-code port)))

(define (char-ready? (port current-input))
  (or (integer? (port-state port))
      (cond-expand ((primitive ##char-ready-fd?) (##char-ready-fd? (port-handle port)))
                   (else #t))))

(define (write-char character (port current-output))
  (write-code (char->integer character) port))

(define (newline (port current-output))
  (write-code (code #\newline) port))

;; Calls that name no port need no rest list, and so perhaps no counts of arguments at all.
(define-shortcuts read-char (() (code->input (read-code current-input))))
(define-shortcuts peek-char (() (code->input (peek-code current-input))))
(define-shortcuts write-char ((character) (write-code (char->integer character) current-output)))
(define-shortcuts newline (() (write-code (code #\newline) current-output)))
