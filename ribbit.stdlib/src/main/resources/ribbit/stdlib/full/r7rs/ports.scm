;;; What R7RS 6.13 adds for all ports, and for text.

(export port? textual-port? binary-port? input-port-open? output-port-open? close-port call-with-port
        eof-object read-string write-string)

;; Reports go to the console, whichever port is current.
(define current-error error-output)
(define (current-error-port) current-error)

(define-inline (can-read? value) (or (input-port? value) (binary-input-port? value)))
(define-inline (can-write? value) (or (output-port? value) (binary-output-port? value)))

(define (port? value) (or (can-read? value) (can-write? value)))
(define (textual-port? value) (or (input-port? value) (output-port? value)))
(define-inline (binary-port? value) (or (binary-input-port? value) (binary-output-port? value)))

(public (define-inline (input-port? value) (can-read? value))
        (define-inline (output-port? value) (can-write? value)))

(define-types
  (a-port port? "a port")
  (any-input-port can-read? "an input port")
  (any-output-port can-write? "an output port"))

(define (an-input-port value who)
  (if (binary-port? value) (not-textual value who) (any-input-port value who)))

(define (an-output-port value who)
  (if (binary-port? value) (not-textual value who) (any-output-port value who)))

(define (not-textual port who)
  (expected (words "a textual port") port who))

(define-checked (input-port-open? (port a-port)) (and (can-read? port) (port-state port) #t))
(define-checked (output-port-open? (port a-port)) (and (can-write? port) (port-state port) #t))

(define (close-port port)
  (if (can-read? port) (close-input-port port) (close-output-port port)))

(define-checked (close-port (port a-port)) (with-no-value (close-port port)))
(define-checked (close-input-port (port any-input-port)) (with-no-value (close-input-port port)))
(define-checked (close-output-port (port any-output-port)) (with-no-value (close-output-port port)))

(define-checked (call-with-port (port a-port) (receiver a-procedure))
  (lend port receiver close-port))

(define (a-port-to-flush value who)
  (if (binary-output-port? value) (still-open value who) (a-writable-port value who)))

(define-checked (flush-output-port (port a-port-to-flush current-output))
  (with-no-value (flush)))

(define-checked (eof-object) eof-object)

;; Returns at most `count` of what `next` gives before the end, the last first.
(define (read-some next count port earlier)
  (let ((item (if (zero? count) '() (next port))))
    (if (null? item) earlier (read-some next (- count 1) port (cons item earlier)))))

(define-checked (read-string (count a-count) (port a-readable-port current-input))
  (let ((codes (read-some read-code count port '())))
    (if (and (null? codes) (< 0 count)) eof-object (pieces->string codes))))

(define-with-range (write-string (text a-string) (port a-writable-port current-output)) (text start end)
  (with-no-value (write-string (substring text start end) port)))

(public (define-shortcuts write-string
          ((text) (checked-write-string text current-output))
          ((text port) (checked-write-string text port))))

(define (checked-write-string text port)
  (with-no-value (write-string (a-string text 'write-string) (a-writable-port port 'write-string))))
