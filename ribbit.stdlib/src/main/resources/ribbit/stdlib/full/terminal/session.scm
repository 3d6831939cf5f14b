;;; The REPL's dealings with a person: the banner, help, entries, and values that are too long.

;; Holds what is left of the latest entry, so that the console's own port waits for new input.
(define entry-port (bytes->port '()))

(define has-editor #f)

;; A host with the feature `edited-input` has an editor of its own.
(define (begin-session!)
  (if-feature edited-input #f (if (terminal? (input-handle)) (greet))))

(define (greet)
  (catch-signals!)
  (set! has-editor
        (and (terminal? (output-handle)) (not (equal? (variable-bytes (codes-of "TERM")) (codes-of "dumb")))))
  (write-string "Ribbit Scheme. Type ,help for help, and Ctrl-D to leave.\n" console-output))

(define help-text
  "Type a Scheme form. (load \"FILE\") runs a file, and (exit) or ,quit leaves.
  Enter      runs a whole form, or else starts its next line
  Tab        completes a name, or indents the line
  Up, Down   go through lines and earlier entries; Ctrl-R searches
  Ctrl-C     drops the form, or stops the computation
  Ctrl-A E B F, Alt-B F       move by line, character and word
  Ctrl-K U W Y, Alt-D, Ctrl-_ cut, paste and undo
  Ctrl-T L Z                  transpose, clear the screen, and suspend")

(define (next-form is-interactive)
  (let ((form (if (if-feature edited-input #f has-editor) (next-edited-form) (next-plain-form is-interactive))))
    (cond ((if-feature edited-input #t (not is-interactive)) form)
          ((search equal? form '((unquote q) (unquote quit) (unquote exit))) eof-object)
          ((asks-for-help? form)
           (write-string help-text console-output)
           (end-line console-output)
           (next-form is-interactive))
          (else form))))

(define (asks-for-help? form)
  (or (and (pair? form) (same? (car form) 'unquote))
      (and (or (same? form 'help) (equal? form '(help))) (is-undefined? (resolve 'help top-scope)))))

;; The terminal has echoed the line feed.
(define-with-port (read-line) (port a-readable-port current-input)
  (begin (if-feature repl (if (and has-editor (same? port console-input)) (set! at-line-start #t)))
         (read-pieces '() port)))

(define (next-edited-form)
  (let ((form (read-form entry-port)))
    (if (eof-object? form)
        (let ((text (begin (fresh-line) (set-port-state! console-input '()) (edit-entry))))
          (cond ((not text) (set! has-editor #f) (next-plain-form #t))
                ((null? text) form)
                (else (set-port-bytes! entry-port (codes->bytes text))
                      (if-feature transcript
                                  (for-each-one (lambda (byte) (transcribe byte screen screen))
                                                (append-two (codes-of "> ") (port-bytes entry-port))))
                      (next-edited-form))))
        form)))

(define-inline (end-input-line is-interactive)
  (if (and is-interactive (not has-editor)) (end-line console-output)))

;; The terminal has echoed the key, and has dropped what was typed ahead.
(define (interrupt)
  (drop-handlers!)
  (if (if-feature (and repl (not edited-input)) (terminal? (input-handle)) #f)
      (begin (if has-editor (end-editing!))
             (set! at-line-start #f)
             (set-port-bytes! entry-port '())
             (set-port-state! entry-port '())))
  (fail #f (words "interrupted")))

(define-syntax if-interruptible
  (syntax-rules ()
    ((_ form) (if-feature (or interrupts repl) form))))

;;; Values are cut short after so many items or characters.

(define most-shown-items 400)
(define most-shown-characters 4000)

(define (print-result value)
  (if (terminal? (input-handle))
      (let* ((port (new-output-string))
             (is-whole (call-with-escape
                        (lambda (leave)
                          (set! stop-printing leave)
                          (set! items-left most-shown-items)
                          (print (labelling-near-cycles value) #t port)
                          #t)))
             (text (pieces->string (port-bytes port)))
             (size (min (string-length text) most-shown-characters)))
        (set! items-left #f)
        (write-string (substring text 0 size) console-output)
        (if (not (and is-whole (same? size (string-length text)))) (write-string "..." console-output)))
      (print-datum value #t console-output)))

;; Shared parts may make a search of the whole value endless, so this looks only as far as is shown.
(define (labelling-near-cycles value)
  (let ((left most-shown-items))
    (define (meets-itself? part path)
      (set! left (- left 1))
      (and (positive? left)
           (has-parts? part)
           (or (memq part path)
               (fold #f
                     (if (pair? part) (list (car part) (cdr part)) (take-at-most left (sequence->list part)))
                     (lambda (found inner) (or found (meets-itself? inner (cons part path))))))))
    (if (meets-itself? value '()) (with-labels value #f) value)))

(define-inline (as-shown value)
  (if-feature repl (if (terminal? (input-handle)) (shortened value) value) value))

(define (shortened value)
  (if (and (string? value) (< most-shown-characters (string-length value)))
      (join-two (substring value 0 most-shown-characters) "...")
      (labelling-near-cycles value)))

;; What to call when no more items may be printed, or #f in a report.
(define stop-printing #f)

(define-inline (on-last-item)
  (if (if-feature repl stop-printing #f) (stop-printing #f) (end-long-message)))

(define-inline (begin-counting-items)
  (begin (if-feature repl (set! stop-printing #f)) (set! items-left 1000)))
