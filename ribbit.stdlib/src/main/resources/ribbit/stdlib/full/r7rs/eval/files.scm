;;; The files that eval reads: for `load`, for `include`, and for libraries.

;; The name of the file that is being loaded, or "".
(define loading "")

;; For each string that names a file to include, in a file that eval has read whole: that file's name
;; and folding.
(define includers '())

(define (folder-of name)
  (let ((slash (memq (code #\/) (reverse (sequence->list name)))))
    (codes->string (reverse (or slash '())))))

(define (beside holder name)
  (if (after-prefix (codes-of "/") (sequence->list name)) name (join-two (folder-of holder) name)))

(cond-expand
 ((primitive ##get-fd-input-file)
  (define (can-open? name)
    (let ((handle (##get-fd-input-file (a-file-name name 'import))))
      (and handle (begin (host-close-input handle) #t))))

  (define (open-forms name who) (open-source name who)))
 (else
  (define (can-open? name) #f)
  (define (open-forms name who) (fail-on who (words "this host has no files: ") name))))

;; A file in UTF-16 with a byte-order mark becomes UTF-8. Its mark is no lead byte of that.
(define (read-source port)
  (let* ((first (read-byte port))
         (second (if (memq first '(#xfe #xff)) (read-byte port) #f)))
    (if (and (small-integer? second) (same? (+ first second) (+ #xfe #xff)))
        (read-source-bytes (bytes->port (codes->bytes (read-utf-16 (same? first #xfe) port))))
        (begin (if second (unread-byte second port))
               (unread-byte first port)
               (read-source-bytes port)))))

;; Half a character gives the code 0, which is refused as binary data.
(define (read-utf-16 is-big-endian port)
  (define (next-unit)
    (let* ((a (read-byte port))
           (b (if (null? a) a (read-byte port))))
      (cond ((null? a) #f)
            ((null? b) 0)
            (else (if is-big-endian (+ (* a 256) b) (+ (* b 256) a))))))
  (define (joined high low)
    (if (and low (< high #xdc00) (in-range? low #xdc00 #xdfff))
        (+ #x10000 (* (- high #xd800) #x400) (- low #xdc00))
        0))
  (let next ()
    (let ((unit (next-unit)))
      (if unit
          (cons (if (in-range? unit #xd800 #xdfff) (joined unit (next-unit)) unit) (next))
          '()))))

;; `chain` has the files that include this one.
(define (read-forms name choice chain who)
  (let ((port (open-forms name who)))
    (set-folding! port choice)
    (let next ()
      (let ((form (read-with-places port)))
        (cond ((eof-object? form) '())
              (else (if (not (is-circular? form)) (note-includes! form (cons choice (cons name chain))))
                    (cons form (next))))))))

(define (note-includes! form origin)
  (cond ((not (pair? form)))
        ((and (memq (car form) '(include include-ci include-library-declarations)) (list? form))
         (for-each-one (lambda (name) (set! includers (cons (cons name origin) includers))) (cdr form)))
        (else (note-includes! (car form) origin)
              (note-includes! (cdr form) origin))))

;; A program from before R7RS may define the name of one of its macros, and use it further up. So
;; such a name is free from the start of a file that has a line like (define (NAME.
(define (free-defined-names! bytes)
  (let ((operands (after-prefix (codes-of "(define ") (map-one ascii-lower-case (take-at-most 8 bytes))))
        (line-end (memq (code #\newline) bytes)))
    (if operands (free-name! (codes->symbol (first-word (list-tail bytes 8)))))
    (if line-end (free-defined-names! (cdr line-end)))))

(define (take-at-most count items)
  (if (drop-pairs items count) (take items count) items))

(define (first-word bytes)
  (let next ((rest (or (after-prefix (codes-of "(") bytes) bytes)))
    (if (or (null? rest) (< #x7f (car rest)) (delimiter? (car rest)))
        '()
        (cons (if usual-folding (ascii-lower-case (car rest)) (car rest)) (next (cdr rest))))))

(define (free-name! name)
  (if (and (macro? (symbol-value name))
           (or (same? (symbol-value name) (standard-meaning name))
               (if-feature offered-libraries (memq (symbol-value name) offered-macros) #f)))
      (set-symbol-value! name (unbound-marker name #f))))

;; The port may have taken the file's first character already.
(define-inline (begin-loading! port scope)
  (if (same? scope top-scope)
      (free-defined-names! (if (null? (port-state port)) (port-bytes port) (cons (port-state port) (port-bytes port))))))

(define most-nested-includes 100)

;; Returns the forms of the files that follow `who`. `choice` is their folding, unless that is ASCII's,
;; which gives way to their includer's.
(define (included-forms who names choice)
  (if (null? names)
      '()
      (let* ((entry (assq (a-string (car names) who) includers))
             (chain (if entry (cddr entry) (list loading)))
             (name (beside (car chain) (car names))))
        (if (or (search equal? name chain) (< most-nested-includes (count-items chain)))
            (fail-on who (words "cyclic include: ") name))
        (append-two (read-forms name
                                (cond ((not (same? choice #t)) choice) (entry (cadr entry)) (else usual-folding))
                                chain
                                who)
                    (included-forms who (cdr names) choice)))))

;; Returns the name of a library's file: beside the one being loaded, in the working folder, or in a
;; folder of -I. Gives #f if there is none.
(define (library-file name)
  (let ((port (new-output-string)))
    (fold #f name (lambda (is-later part) (if is-later (write-byte (code #\/) port)) (print part #f port) #t))
    (write-name (words ".sld") port)
    (fold #f
          (cons (folder-of loading) (cons "" library-folders))
          (lambda (found folder)
            (or found
                (let ((file (join-two folder (pieces->string (port-bytes port)))))
                  (and (can-open? file) file)))))))
