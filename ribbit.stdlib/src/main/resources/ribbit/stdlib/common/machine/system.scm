;;; What the host has of the operating system. One with no file primitives still has the console.

(define error-status 70)

;; Defines a name for a primitive, or for what stands in where the host lacks it.
(define-syntax define-optional
  (syntax-rules ()
    ((_ (name parameter ...) provider substitute)
     (cond-expand ((primitive provider) (define-as-primitive (name parameter ...) provider))
                  (else (define-inline (name parameter ...) substitute))))))

(define-optional (input-handle) ##stdin-fd 0)
(define-optional (output-handle) ##stdout-fd 1)
(define-optional (error-handle) ##stderr-fd (output-handle))

;; Gives a byte, or () at the end.
(define-optional (host-read handle) ##read-char-fd
  (let ((byte (##getchar))) (if (##< byte 0) '() byte)))

(define-optional (host-write byte handle) ##write-char-fd (##putchar byte))
(define-optional (host-ready? handle) ##char-ready-fd? #t)
(define-optional (host-close-input handle) ##close-input-fd #f)
(define-optional (host-close-output handle) ##close-output-fd #f)
(define-optional (terminal? handle) ##terminal-fd? #f)
(define-optional (flush) ##flush #f)

;; Gives the bytes that follow a message about a file: a colon and the system's reason, or none.
(cond-expand
 ((primitive ##failure-reason)
  (define (failure-reason) (cons (code #\:) (cons (code #\space) (##failure-reason)))))
 (else (define-inline (failure-reason) '())))

;; Offers names to programs, and by the form `exporter` to eval if the host has what they need.
(define-syntax export-if-host-has
  (syntax-rules ()
    ((_ needed exporter name ...)
     (cond-expand ((primitive needed) (exporter name ...)) (else (##provide name ...))))))

(export-if-host-has ##get-fd-input-file export open-input-file call-with-input-file load)
(export-if-host-has ##get-fd-input-file export-optional with-input-from-file)
(export-if-host-has ##get-fd-output-file export open-output-file call-with-output-file)
(export-if-host-has ##get-fd-output-file export-optional with-output-to-file transcript-on transcript-off)
(export-if-host-has ##command-line export-for-scripts command-line)
(export-if-host-has ##environment export-for-scripts get-environment-variable)
(export-if-host-has ##file-exists? export-for-scripts file-exists?)
(export-if-host-has ##delete-file export-for-scripts delete-file)

;; Returns the bytes of a variable's value, or #f. The host lists the variables as NAME=VALUE.
(define (environment-bytes name)
  (let ((prefix (append-two name (cons (code #\=) '()))))
    (fold #f (##environment) (lambda (found entry) (or found (after-prefix prefix entry))))))

(define (after-prefix prefix bytes)
  (if (null? prefix)
      bytes
      (and (pair? bytes) (same? (car prefix) (car bytes)) (after-prefix (cdr prefix) (cdr bytes)))))
