;;; eval and load (R4RS 6.10.4).

(export eval)

(define evaluate
  (if-checked (lambda (form) (evaluate-core (expand-top-level form)))
              evaluate-core))

(define eval evaluate)

(define (load-forms port)
  (let ((form (read-item port)))
    (and (not (eof-object? form))
         (begin (evaluate form)
                (load-forms port)))))

(define (load name)
  (call-with-input-file name load-forms))

;;; The checked build reads the whole file first, and takes it as the compiler would.

;; Returns the bytes up to the end, with every line ended by one line feed.
(define (read-source-bytes port)
  (let ((byte (read-byte port)))
    (cond ((null? byte) '())
          ((same? byte (code #\return))
           (let ((next (read-byte port)))
             (if (not (same? next (code #\newline))) (unread-byte next port))
             (cons (code #\newline) (read-source-bytes port))))
          (else (cons byte (read-source-bytes port))))))

(define (check-encoding bytes name)
  (let ((port (memory-port bytes input-port-tag)))
    (let next ((line 1))
      (let ((number (decode port)))
        (cond ((null? number))
              ((memv number '(#f 0))
               (begin-report 'load)
               (say (if (or (memv 0 bytes) (<= #xfe (car bytes)))
                        (words "expected UTF-8 but found UTF-16 or binary data")
                        (words "expected UTF-8 but found Latin-1 or another code page")))
               (say-place name line)
               (end-report))
              (else (next (if (same? number (code #\newline)) (+ line 1) line))))))))

(define (open-source name)
  (let* ((bytes (lend (checked-open-input name 'load) read-source-bytes close-input-port))
         (port (##rib (make-device #f bytes (cons name 1)) '() input-port-tag)))
    (check-encoding bytes name)
    (skip? byte-order-mark port)
    (if (and (same? (peek-code port) (code #\#))
             (pair? (port-bytes port))
             (same? (car (port-bytes port)) (code #\!)))
        (skip-rest-of-line port))
    port))

;; Under -g, errors name the line on which the current top-level form starts.
(define (note-source-line port)
  (let ((next (peek-code port)))
    (cond ((null? next))
          ((<= next (code #\space)) (read-code port) (note-source-line port))
          ((same? next (code #\;)) (skip-rest-of-line port) (note-source-line port))
          (else (set! source-file (car (port-note port)))
                (set! source-line (cdr (port-note port)))))))

(define-checked (load name)
  (let ((port (open-source name)))
    (let next ()
      (if-feature source-lines (note-source-line port))
      (let ((form (read-checked port)))
        (if (not (eof-object? form))
            (begin (evaluate form)
                   (next)))))))
