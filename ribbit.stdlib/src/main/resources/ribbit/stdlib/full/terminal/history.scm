;;; Earlier entries. In their file each starts a line, and its further lines start with a tab.

(define most-entries 1000)

;; The entries before the one that is shown, latest first, or #f until the file is read; and those
;; after it, of which the last is the one being typed.
(define older #f)
(define newer '())

;; All of them, and the latest of this session.
(define entries '())
(define latest-entry #f)

(define (variable-bytes name)
  (cond-expand ((primitive ##environment) (environment-bytes name)) (else #f)))

(define (history-name)
  (let ((chosen (variable-bytes (codes-of "RIBBIT_HISTORY")))
        (home (variable-bytes (codes-of "HOME"))))
    (cond (chosen (and (pair? chosen) (bytes->name chosen)))
          ((pair? home) (bytes->name (append-two home (codes-of "/.ribbit_history"))))
          (else #f))))

;; History is not worth an error. `open` gives a handle or #f.
(define (with-history-file open close use)
  (let ((handle (and (history-name) (open (history-name)))))
    (if handle
        (for-each-one (lambda (step) (call-with-escape (lambda (leave) (with-handler leave (lambda () (step handle))))))
                      (list use close)))))

(define (write-entries list-of-entries handle)
  (let ((port (make-output-port handle #f)))
    (for-each-one (lambda (entry)
                    (for-each-one (lambda (number)
                                    (write-code number port)
                                    (if (same? number (code #\newline)) (write-code (code #\tab) port)))
                                  entry)
                    (end-line port))
                  list-of-entries)
    (flush)))

;; The entries stay strings until they are looked at.
(define (read-entries port found)
  (let* ((continues (and (pair? found) (skip? (code #\tab) port)))
         (line (read-pieces '() port)))
    (cond ((eof-object? line) found)
          (continues (read-entries port (cons (join-three (car found) "\n" line) (cdr found))))
          (else (read-entries port (cons line found))))))

(cond-expand
 ((primitive ##get-fd-append-file)
  (define (load-history!)
    (with-history-file (lambda (name) (##get-fd-input-file name))
                       host-close-input
                       (lambda (handle)
                         (let ((found (read-entries (make-input-port handle '() #f) '())))
                           (if (pair? found) (set! entries found)))))
    (if (drop-pairs entries (* 2 most-entries))
        (begin (set! entries (take entries most-entries))
               (with-history-file (lambda (name) (##get-fd-output-file name))
                                  host-close-output
                                  (lambda (handle) (write-entries (map-one sequence->list (reverse entries)) handle))))))

  (define (save-entry! text)
    (with-history-file (lambda (name) (##get-fd-append-file name))
                       host-close-output
                       (lambda (handle) (write-entries (list text) handle)))))
 (else
  (define (load-history!) #f)
  (define (save-entry! text) #f)))

(define is-history-loaded #f)

(define (remember! text)
  (let ((trimmed (reverse (skip-while is-blank? (reverse (skip-while is-blank? text))))))
    (if (and (pair? trimmed) (not (equal? trimmed latest-entry)))
        (begin (set! latest-entry trimmed)
               (set! entries (cons (codes->string trimmed) entries))
               (save-entry! trimmed)))))

(define (rewind-history!)
  (set! older #f)
  (set! newer '()))

(define (older-entries)
  (if (not is-history-loaded) (begin (set! is-history-loaded #t) (load-history!)))
  (if (not older) (set! older entries))
  older)

;; These say whether there is such an entry.
(define (recall-older!)
  (and (pair? (older-entries))
       (begin (set! newer (cons (codes->string (whole-text)) newer))
              (set-text! (sequence->list (car older)))
              (set! older (cdr older))
              #t)))

(define (recall-newer!)
  (and (pair? newer)
       (begin (set! older (cons (codes->string (whole-text)) older))
              (set-text! (sequence->list (car newer)))
              (set! newer (cdr newer))
              #t)))

(define (contains? text wanted)
  (or (after-prefix wanted text) (and (pair? text) (contains? (cdr text) wanted))))

(define (search-older! wanted)
  (let ((found (search (lambda (wanted entry) (contains? (sequence->list entry) wanted)) wanted (older-entries))))
    (if found
        (do () ((same? older (cdr found)))
          (recall-older!)))))
