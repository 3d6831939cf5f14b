;;; Ports and files (R4RS 6.10). A port holds the host's handle, and a character is a byte.

(define-as-primitive (port-handle port) ##field0)

(define console-input (##rib (input-handle) '() (input-port-tag)))
(define console-output (##rib (output-handle) '() (output-port-tag)))
(define error-output (##rib (error-handle) '() (output-port-tag)))

(define-inline (next-code port) (receive-byte port))

(define (write-byte byte port)
  (send-byte byte port))

(define (read-char (port current-input))
  (code->input (read-code port)))

(define (peek-char (port current-input))
  (code->input (peek-code port)))

(define (char-ready? (port current-input))
  (if (null? (port-state port)) (host-ready? (port-handle port)) #t))

(define (write-char character (port current-output))
  (write-byte (char->integer character) port))

(define (newline (port current-output))
  (end-line port))

;; These calls need no rest list, and so perhaps no counts of arguments at all.
(define-shortcuts read-char
  (() (code->input (read-code current-input)))
  ((port) (code->input (read-code port))))

(define-shortcuts peek-char
  (() (code->input (peek-code current-input)))
  ((port) (code->input (peek-code port))))

(define-shortcuts write-char
  ((character) (write-byte (char->integer character) current-output))
  ((character port) (write-byte (char->integer character) port)))

(define-shortcuts newline
  (() (end-line current-output))
  ((port) (end-line port)))

;;; Files

(define (opened handle name)
  (or handle
      (begin (write-name (words "cannot open ") error-output)
             (write-string name error-output)
             (end-file-error))))

(define (end-file-error)
  (end-line error-output)
  (##exit error-status))

(define (open-input-file name)
  (##rib (opened (##get-fd-input-file name) name) '() (input-port-tag)))

(define (open-output-file name)
  (##rib (opened (##get-fd-output-file name) name) '() (output-port-tag)))

;; A port is marked first, since its handle is gone even if closing it fails.
(define (close-input-port port)
  (and (port-state port)
       (begin (set-port-state! port #f)
              (host-close-input (port-handle port)))))

(define (close-output-port port)
  (and (port-state port)
       (begin (set-port-state! port #f)
              (host-close-output (port-handle port)))))

(define (call-with-input-file name receiver)
  (lend (open-input-file name) receiver close-input-port))

(define (call-with-output-file name receiver)
  (lend (open-output-file name) receiver close-output-port))

(define (with-input-from-file name thunk)
  (call-with-input-file name (with-current current-input thunk)))

(define (with-output-to-file name thunk)
  (call-with-output-file name (with-current current-output thunk)))

(define (transcript-on name)
  (use-feature transcript)
  (set! transcript (open-output-file name)))
