;;; Binary ports (R7RS 6.13). One has the device of a textual port, and another tag. The console's
;;; ports take bytes as well as characters.

(export open-input-bytevector open-output-bytevector get-output-bytevector
        read-u8 peek-u8 u8-ready? read-bytevector read-bytevector! write-u8 write-bytevector)
(export-if-host-has ##get-fd-input-file export open-binary-input-file)
(export-if-host-has ##get-fd-output-file export open-binary-output-file)

(define (as-binary-input port)
  (use-feature binary-ports)
  (##rib (##field0 port) '() (binary-input-tag)))

(define (as-binary-output port)
  (use-feature binary-ports)
  (##rib (##field0 port) '() (binary-output-tag)))

(define-checked (open-binary-input-file name)
  (as-binary-input (open-for-input name 'open-binary-input-file)))

(define-checked (open-binary-output-file name)
  (as-binary-output (open-for-output name 'open-binary-output-file)))

(define-checked (open-input-bytevector (bytes a-bytevector))
  (as-binary-input (sequence->port (part-as-bytevector bytes 0 (sequence-length bytes)))))

(define-checked (open-output-bytevector) (as-binary-output (new-output-string)))

(define-checked (get-output-bytevector port)
  (if (or (not (binary-output-port? port)) (port-handle port))
      (expected (words "a bytevector port") port 'get-output-bytevector))
  (let ((joined (pieces->string (port-bytes port))))
    (part-as-bytevector joined 0 (sequence-length joined))))

(define (a-byte-source value who)
  (if (or (binary-input-port? value) (same? value console-input))
      (still-open value who)
      (expected (words "a binary input port") value who)))

(define (a-byte-sink value who)
  (if (or (binary-output-port? value) (same? value console-output) (same? value error-output))
      (still-open value who)
      (expected (words "a binary output port") value who)))

;;; Input

;; A character that has been peeked at on the console becomes its bytes again.
(define (next-byte port)
  (if (not (null? (port-state port)))
      (set-port-bytes! port (append-two (codes->bytes (list (take-peeked-code port))) (port-bytes port))))
  (if (and (text-source? (port-note port)) (null? (port-bytes port)))
      (next-in-text (port-note port))
      (read-byte port)))

(define (byte->input byte)
  (if (null? byte) eof-object byte))

(define-checked (read-u8 (port a-byte-source current-input))
  (byte->input (next-byte port)))

(define-checked (peek-u8 (port a-byte-source current-input))
  (let ((byte (next-byte port)))
    (unread-byte byte port)
    (byte->input byte)))

(define-checked (u8-ready? (port a-byte-source current-input))
  (or (in-memory? port)
      (not (and (null? (port-state port)) (null? (port-bytes port))))
      (host-ready? (port-handle port))))

(define (read-bytes count port)
  (let ((bytes (read-some next-byte count port '())))
    (if (and (null? bytes) (< 0 count)) eof-object (list->bytevector (reverse bytes)))))

(define-checked (read-bytevector (count a-count) (port a-byte-source current-input))
  (read-bytes count port))

(define-with-range (read-bytevector! (target a-bytevector) (port a-byte-source current-input))
  (target start end)
  (let ((bytes (read-bytes (- end start) port)))
    (if (eof-object? bytes)
        bytes
        (begin (overwrite! target start bytes)
               (sequence-length bytes)))))

;;; Output

(define-checked (write-u8 (byte a-byte) (port a-byte-sink current-output))
  (with-no-value (write-byte byte port)))

(define-with-range (write-bytevector (bytes a-bytevector) (port a-byte-sink current-output))
  (bytes start end)
  (with-no-value (if (in-memory? port)
                     (add-piece! (part-as-bytevector bytes start end) port)
                     (write-bytes (range->list bytes start end) port))))
