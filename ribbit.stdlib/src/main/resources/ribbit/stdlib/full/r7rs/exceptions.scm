;;; Exceptions (R7RS 6.11 and 4.2.7).
;;;
;;; While there is a handler, a report of errors.scm is not printed but collected, and raised as an
;;; error object. That holds the report's parts, and the pair of its kind and place. A kind is
;;; `file`, `read`, #f, or the pair of message and irritants that `error` was given.

(export with-exception-handler raise raise-continuable guard
        error-object-message error-object-irritants file-error? read-error?)

;; Innermost first.
(define handlers '())

(define-inline (is-handled?) (if-feature handlers (pair? handlers) #f))

(define (with-handler handler thunk)
  (use-feature handlers)
  (let ((outer handlers))
    (set! handlers (cons handler outer))
    (let ((result (thunk)))
      (set! handlers outer)
      result)))

;; The handler runs with the outer ones, which stay current after it.
(define (call-handler condition)
  (if (is-handled?)
      (let ((handler (car handlers)))
        (set! handlers (cdr handlers))
        (handler condition))
      (report-uncaught condition)))

(define (raise-continuable condition)
  (let* ((own handlers)
         (result (call-handler condition)))
    (set! handlers own)
    result))

(define (raise condition)
  (call-handler condition)
  (fail-on 'raise (words "the handler returned from ") condition))

(define (report-uncaught condition)
  (if (error-object? condition)
      (begin (if-feature (or source-lines eval) (recall-place! (cdr (##field1 condition))))
             (begin-report #f)
             (print-parts (##field0 condition) error-output)
             (end-report))
      (fail-on #f (words "uncaught exception: ") condition)))

(define-checked (with-exception-handler (handler a-procedure) (thunk a-procedure))
  (with-handler handler thunk))

;; `choose` takes the condition, and a thunk that goes back to the raise and passes it on.
(define (call-guarded choose body)
  ((call-with-escape
    (lambda (leave)
      (let ((result (with-handler (lambda (condition) ((leave-for choose condition leave))) body)))
        (lambda () result))))))

(define (leave-for choose condition leave)
  (call-with-escape
   (lambda (return)
     (leave (lambda ()
              (choose condition (lambda () (return (lambda () (raise-continuable condition))))))))))

(define-syntax guard
  (syntax-rules (else)
    ((_ (variable clause ... (else . last)) form more ...)
     (call-guarded (lambda (variable pass) (cond clause ... (else . last))) (lambda () form more ...)))
    ((_ (variable clause ...) form more ...)
     (call-guarded (lambda (variable pass) (cond clause ... (else (pass)))) (lambda () form more ...)))))

;;; Collecting a report. A part is a value and how to print it: #t to write it, #f to display it,
;;; and 0 for a list of bytes.

;; The parts so far, latest first, or #f while reports are printed.
(define parts #f)
(define kind #f)

(define-inline (is-collecting?) (if-feature handlers parts #f))

(define (collect! value manner)
  (set! parts (cons (cons value manner) parts)))

(define (say value) (if (is-collecting?) (collect! value #f) (print value #f error-output)))
(define (show value) (if (is-collecting?) (collect! value #t) (print (as-shown value) #t error-output)))

;; terminal/ has another definition of this.
(define-inline (as-shown value) value)

(define-inline (say-byte byte)
  (if (is-collecting?) (collect! (cons byte '()) 0) (write-byte byte error-output)))

(define-inline (say-bytes bytes)
  (if (is-collecting?) (collect! bytes 0) (write-bytes bytes error-output)))

(define-syntax note-kind! (syntax-rules () ((_ value) (if-feature handlers (set! kind value)))))
(define-inline (drop-handlers!) (if-feature handlers (set! handlers '())))

(define-inline (open-report)
  (begin (if-feature handlers (begin (set! kind #f) (set! parts (and (pair? handlers) '()))))
         (if (is-collecting?) #f (begin-message))))

(define (end-report)
  (if (is-collecting?)
      (raise (##rib (reverse parts)
                    (cons kind (if-feature (or source-lines eval) (current-place) #f))
                    (error-tag)))
      (end-message)))

(define (print-parts list-of-parts port)
  (for-each-one (lambda (part)
                  (if (same? (cdr part) 0)
                      (write-bytes (car part) port)
                      (print-datum (car part) (cdr part) port)))
                list-of-parts))

;;; Error objects. Of the library's own, the irritant is the value that the report ends with.

(define-inline (error-kind error) (car (##field1 error)))

(define (message-and-irritants error)
  (let ((reversed (reverse (##field0 error))))
    (cond ((pair? (error-kind error)) (error-kind error))
          ((same? (cdar reversed) #t)
           (cons (parts->message (reverse (cdr reversed))) (cons (caar reversed) '())))
          (else (cons (parts->message (##field0 error)) '())))))

(define (parts->message list-of-parts)
  (let ((port (new-output-string)))
    (print-parts list-of-parts port)
    (let* ((text (pieces->string (port-bytes port)))
           (last (- (string-length text) 1)))
      (if (same? (element text last) (code #\space)) (substring text 0 last) text))))

(define-checked (error-object-message (error an-error-object)) (car (message-and-irritants error)))
(define-checked (error-object-irritants (error an-error-object)) (cdr (message-and-irritants error)))

(define (file-error? value) (and (error-object? value) (same? (error-kind value) 'file)))
(define (read-error? value) (and (error-object? value) (same? (error-kind value) 'read)))
