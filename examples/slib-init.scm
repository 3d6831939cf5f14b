;;; Adapts SLIB, the portable Scheme library, to Ribbit's checked REPL:
;;;
;;;   (load "examples/slib-init.scm")
;;;   (require 'sort)
;;;   (sort '(3 1 2) <)
;;;
;;; SCHEME_LIBRARY_PATH names SLIB's folder, if it is not where Debian puts it. SLIB keeps a
;;; catalogue, slibcat, in the folder RIBBIT_IMPLEMENTATION_PATH, or else in the working folder.

;;; What this Scheme is

(define (software-type) 'unix)
(define (scheme-implementation-type) 'ribbit)
(define (scheme-implementation-version) "0")
(define (scheme-implementation-home-page) #f)
(define (scheme-file-suffix) ".scm")

(define char-code-limit #x110000)
(define most-positive-fixnum #x3fffffff)

;; SLIB loads a file for each feature that is required and not listed here.
(define slib:features
  '(source vicinity srfi-59 r4rs ieee-p1178 multiarg/and- multiarg-apply rationalize delay
    with-file transcript char-ready? full-continuation macro defmacro getenv current-error-port
    string-port program-arguments current-time))

;;; Folders, which SLIB calls vicinities. The name of one ends in a slash, or is empty.

(define (vicinity:suffix? character) (char=? character #\/))
(define (make-vicinity name) name)
(define in-vicinity string-append)
(define (sub-vicinity vicinity name) (string-append vicinity name "/"))

(define (pathname->vicinity path)
  (do ((end (string-length path) (- end 1)))
      ((or (zero? end) (vicinity:suffix? (string-ref path (- end 1))))
       (substring path 0 end))))

(define getenv get-environment-variable)

(define (ribbit:vicinity-from variable otherwise)
  (let ((folder (getenv variable)))
    (cond ((or (not folder) (string=? folder "")) otherwise)
          ((string=? folder (pathname->vicinity folder)) folder)
          (else (sub-vicinity "" folder)))))

(define (library-vicinity) (ribbit:vicinity-from "SCHEME_LIBRARY_PATH" "/usr/share/slib/"))
(define (implementation-vicinity) (ribbit:vicinity-from "RIBBIT_IMPLEMENTATION_PATH" ""))
(define (home-vicinity) (ribbit:vicinity-from "HOME" #f))
(define (user-vicinity) "")

(define *load-pathname* #f)

(define (with-load-pathname path thunk)
  (let ((outer *load-pathname*))
    (set! *load-pathname* path)
    (let ((result (thunk)))
      (set! *load-pathname* outer)
      result)))

(define (program-vicinity)
  (pathname->vicinity (or *load-pathname* (error "program-vicinity: no file is being loaded"))))

;;; Loading and evaluating

(define slib:eval eval)
(define base:eval eval)

(define (slib:load-source name)
  (let ((with-suffix (string-append name (scheme-file-suffix))))
    (load (if (file-exists? with-suffix) with-suffix name))))

(define slib:load slib:load-source)
(define slib:load-compiled load)

;; eval has both kinds of macro already.
(define macro:eval eval)
(define macro:load slib:load-source)
(define defmacro:eval eval)
(define defmacro:load slib:load-source)

;; SLIB can also ask for the expansion of a defmacro, so each one's procedure is kept here.
(define *defmacros* '())

(define-macro (defmacro name parameters . body)
  `(begin (define-macro (,name . ,parameters) ,@body)
          (set! *defmacros* (cons (cons ',name (lambda ,parameters ,@body)) *defmacros*))))

(define (defmacro? name) (pair? (assq name *defmacros*)))

(define (macroexpand-1 form)
  (let ((entry (and (pair? form) (assq (car form) *defmacros*))))
    (if entry (apply (cdr entry) (cdr form)) form)))

(define (macroexpand form)
  (if (and (pair? form) (defmacro? (car form))) (macroexpand (macroexpand-1 form)) form))

(define (ribbit:namer prefix)
  (let ((count 0))
    (lambda ()
      (set! count (+ count 1))
      (string-append prefix (number->string count)))))

;; The reader folds case, so no program has a symbol with a capital in it.
(define gentemp
  (let ((next-name (ribbit:namer "Temporary")))
    (lambda () (string->symbol (next-name)))))

;;; Ports

(define tmpnam (ribbit:namer "slib-temporary-"))
(define force-output flush-output-port)
(define (file-position . arguments) #f)
(define (output-port-width . port) 79)
(define (output-port-height . port) 24)
(define (port? value) (or (input-port? value) (output-port? value)))
(define (close-port port) ((if (input-port? port) close-input-port close-output-port) port))

(define (open-file name mode)
  (case mode
    ((r rb) (open-input-file name))
    ((w wb) (open-output-file name))
    (else (error "open-file: unknown mode" mode))))

;; The procedure may come before the ports or after them.
(define (call-with-open-ports . arguments)
  (let* ((is-first (procedure? (car arguments)))
         (ports (if is-first (cdr arguments) (reverse (cdr (reverse arguments)))))
         (result (apply (car (if is-first arguments (last-pair arguments))) ports)))
    (for-each close-port ports)
    result))

(define (call-with-output-string receiver)
  (let ((port (open-output-string)))
    (receiver port)
    (get-output-string port)))

(define (call-with-input-string text receiver)
  (receiver (open-input-string text)))

;;; The rest of what SLIB expects

(define (slib:error . details)
  (apply error (if (null? details) '("an error in SLIB") details)))

(define (slib:warn . details)
  (let ((port (current-error-port)))
    (display "warning:" port)
    (for-each (lambda (detail) (display " " port) (display detail port)) details)
    (newline port)))

(define (current-time) (exact (floor (current-second))))
(define difftime -)
(define offset-time +)

(define slib:exit exit)
(define program-arguments command-line)
(define (browse-url url) (slib:warn "cannot open a browser for" url) #f)
(define slib:tab #\tab)
(define slib:form-feed #\page)
(define t #t)
(define nil #f)
(define (identity value) value)

(define (last-pair items)
  (if (pair? (cdr items)) (last-pair (cdr items)) items))

(define (make-exchanger held)
  (lambda (replacement)
    (let ((previous held))
      (set! held replacement)
      previous)))

(slib:load (in-vicinity (library-vicinity) "require"))
