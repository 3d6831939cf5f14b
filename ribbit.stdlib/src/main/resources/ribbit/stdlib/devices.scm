;;; The bytes under the checked build's ports, and their meaning as UTF-8.
;;;
;;; A port's first field is a device: the host's handle, or #f for a port in memory; a list of
;;; bytes; and a note. For input, the bytes are read before the host's, and the note is #f or the
;;; pair of file name and line that `load` keeps. For output, the bytes are what a port in memory
;;; has been given, latest first, and the note says whether to flush at the end of each line.

(define-inline (make-device handle bytes note) (##rib handle bytes note))
(define-inline (port-bytes port) (##field1 (##field0 port)))
(define-inline (set-port-bytes! port bytes) (##field1-set! (##field0 port) bytes))
(define-inline (port-note port) (##field2 (##field0 port)))

(define (memory-port bytes tag)
  (use-feature memory-ports)
  (##rib (make-device #f bytes #f) '() tag))

(define-inline (in-memory? port)
  (if-feature memory-ports (not (port-handle port)) #f))

;; Says whether a port's bytes simply come from the host, or go to it.
(define-inline (is-plain? port)
  (and (not (port-note port)) (null? (port-bytes port)) (not (in-memory? port))))

(define (terminal? handle)
  (cond-expand ((primitive ##terminal-fd?) (##terminal-fd? handle)) (else #f)))

(define-inline (flush)
  (cond-expand ((primitive ##flush) (##flush)) (else #f)))

;;; Input. The end is ().

(define (read-byte port)
  (let ((bytes (port-bytes port)))
    (cond ((pair? bytes) (set-port-bytes! port (cdr bytes)) (car bytes))
          ((in-memory? port) '())
          (else (receive-byte port)))))

(define (unread-byte byte port)
  (set-port-bytes! port (cons byte (port-bytes port))))

(define replacement-character #xfffd)

;; Reads one character's code. Gives #f for the longest start of a sequence that proves invalid.
;; The second byte's bounds rule out overlong forms, surrogates, and codes that are too large.
(define (decode port)
  (let ((lead (read-byte port)))
    (cond ((or (null? lead) (< lead #x80)) lead)
          ((or (< lead #xc2) (< #xf4 lead)) #f)
          ((< lead #xe0) (decode-rest (- lead #xc0) 1 #x80 #xbf port))
          ((< lead #xf0)
           (decode-rest (- lead #xe0) 2 (if (same? lead #xe0) #xa0 #x80) (if (same? lead #xed) #x9f #xbf)
                        port))
          (else
           (decode-rest (- lead #xf0) 3 (if (same? lead #xf0) #x90 #x80) (if (same? lead #xf4) #x8f #xbf)
                        port)))))

(define (decode-rest number count least most port)
  (if (zero? count)
      number
      (let ((byte (read-byte port)))
        (if (or (null? byte) (< byte least) (< most byte))
            (begin (unread-byte byte port) #f)
            (decode-rest (+ (* number 64) (- byte #x80)) (- count 1) #x80 #xbf port)))))

(define (next-code port)
  (let ((number (or (decode port) replacement-character)))
    (if (and (same? number (code #\newline)) (port-note port))
        (set-cdr! (port-note port) (+ (cdr (port-note port)) 1)))
    number))

(define (receive-code port)
  (let ((byte (receive-byte port)))
    (if (or (null? byte) (< byte #x80))
        byte
        (begin (unread-byte byte port) (next-code port)))))

;; Says whether `decode` needs no more than these bytes. It puts back an end that it runs into.
(define (starts-with-code? bytes)
  (and (pair? bytes)
       (or (memv '() bytes)
           (let ((trial (memory-port bytes input-port-tag)))
             (decode trial)
             (not (memv '() (port-bytes trial)))))))

;; Takes the bytes that the host has ready until they make a character, since half of one would
;; leave the next read waiting.
(cond-expand
 ((primitive ##char-ready-fd?)
  (define (code-ready? port)
    (cond ((or (in-memory? port) (starts-with-code? (port-bytes port))) #t)
          ((host-ready? port)
           (set-port-bytes! port (append-two (port-bytes port) (cons (receive-byte port) '())))
           (code-ready? port))
          (else #f))))
 (else (define (code-ready? port) #t)))

(define (all-ascii? numbers)
  (or (null? numbers) (and (< (car numbers) #x80) (all-ascii? (cdr numbers)))))

(define (bytes->string bytes)
  (codes->string
   (if (all-ascii? bytes)
       (unshared bytes)
       (let ((port (memory-port bytes input-port-tag)))
         (let next ((codes '()))
           (let ((number (read-code port)))
             (if (null? number) (reverse codes) (next (cons number codes)))))))))

;;; Output

;; Whether the console's cursor is at the start of a line.
(define at-line-start #t)

(define (write-byte byte port)
  (if (in-memory? port)
      (set-port-bytes! port (cons byte (port-bytes port)))
      (begin (send-byte byte port)
             (if (port-note port)
                 (begin (if-feature repl (set! at-line-start (same? byte (code #\newline))))
                        (if (same? byte (code #\newline)) (flush)))))))

;; Writes the bytes that lead up to `number`'s last 6 bits, and then those. `marker` is what the
;; first byte would start with if `number` fitted in it, and `room` is how much fits.
(define (encode-from number marker room port)
  (if (< number room)
      (write-byte (+ marker number) port)
      (begin (encode-from (quotient number 64)
                          (if (zero? marker) #xc0 (+ marker room))
                          (if (zero? marker) 32 (quotient room 2))
                          port)
             (write-byte (+ #x80 (small-remainder number 64)) port))))

(define-inline (encode number port)
  (if-feature (or strings characters foreign) (encode-from number 0 #x80 port) (write-byte number port)))

(define (written-bytes port)
  (reverse (port-bytes port)))

(define (codes->bytes codes)
  (if (all-ascii? codes)
      codes
      (let ((port (memory-port '() output-port-tag)))
        (write-codes codes port)
        (written-bytes port))))

(define-inline (string->bytes text) (codes->bytes (unshared (string-codes text))))

;;; String ports (R7RS 6.13.1)

(check (export open-input-string open-output-string get-output-string))

(define-checked (open-input-string (text a-string))
  (memory-port (string->bytes text) input-port-tag))

(define-checked (open-output-string)
  (memory-port '() output-port-tag))

(define-checked (get-output-string (port an-output-port))
  (if (port-handle port)
      (expected (words "a string port") port 'get-output-string)
      (bytes->string (written-bytes port))))
