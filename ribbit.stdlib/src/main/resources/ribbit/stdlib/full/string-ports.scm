;;; String ports (R7RS 6.13.1).

(export open-input-string open-output-string get-output-string)

;;; The source of an input port holds a string and a cursor in it.

(define-as-primitive (source-text source) ##field0)
(define-as-primitive (source-cursor source) ##field1)
(define-as-primitive (set-source-cursor! source cursor) ##field1-set!)

(define (next-in-text source)
  (let ((cursor (source-cursor source)))
    (if (is-end? (source-text source) cursor)
        '()
        (begin (set-source-cursor! source (advance cursor))
               (element-at (source-text source) cursor)))))

(define (sequence->port sequence)
  (use-feature memory-ports)
  (make-input-port #f '() (##rib sequence (start-of sequence) (text-source-tag))))

(define-checked (open-input-string (text a-string)) (sequence->port (snapshot text)))

;;; An output port collects pieces: strings, and single codes.

(define (add-piece! piece port)
  (set-port-bytes! port (cons piece (port-bytes port))))

(define (new-output-string)
  (use-feature memory-ports)
  (make-output-port #f #f))

(define-checked (open-output-string) (new-output-string))

(define-checked (get-output-string (port an-output-port))
  (if (port-handle port)
      (expected (words "a string port") port 'get-output-string)
      (pieces->string (port-bytes port))))
