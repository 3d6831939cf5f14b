;;; Libraries, for eval (R7RS 5.2 and 5.6). A library runs when it is first imported.

;; Each is a pair of its name and its exports or, until it has run, a promise of no thunk that holds
;; its form. An export is a pair of name and meaning, or a standard name.
(define libraries '())

(define (add-library! name exports)
  (set! libraries (cons (cons name exports) libraries)))

(define (add-library-form! form)
  (if (not (fits? '(_ _ _ ...) form)) (bad-syntax 'define-library form))
  (add-library! (a-library-name (cadr form) 'define-library) (##rib #f form (promise-tag))))

(define (a-library-name name who)
  (if (and (pair? name)
           (list? name)
           (not (memq #f (map-one (lambda (part) (or (symbol? part) (within? part largest-count))) name))))
      name
      (expected (words "the name of a library") name who)))

(define (has-library? name)
  (or (find equal? name libraries) (library-file name)))

(define-inline (no-library name) (fail-on 'import (words "cannot find the library ") name))

(for-speed
 (define (no-library name)
   (fail-on 'import
            (if (if-feature offered-libraries #f (memq (car name) '(srfi ribbit)))
                (words "cannot find the library, which if it is a shipped one needs -f+ all-libraries: ")
                (words "cannot find the library "))
            name)))

(define (find-library name)
  (or (find equal? name libraries)
      (let ((file (or (library-file name) (no-library name))))
        (for-each-one (lambda (form)
                        (if (and (pair? form) (same? (car form) 'define-library))
                            (add-library-form! form)
                            (fail-on 'import (words "expected only define-library forms in ") file)))
                      (read-forms file #f '() 'import))
        (or (find equal? name libraries)
            (fail-on 'import (words "the library of that name is not in ") file)))))

;; `waiting` has the names of the libraries whose imports have led here, the latest first.
(define (library-exports name waiting)
  (if (search equal? name waiting) (fail-on 'import (words "cyclic import: ") (reverse (cons name waiting))))
  (let ((library (find-library name)))
    (if (promise? (cdr library))
        (let ((form (##field1 (cdr library))))
          (set-cdr! library
                    (at-place-of form (lambda () (run-library (declarations (cddr form)) (cons name waiting)))))))
    (map-one (lambda (export) (if (pair? export) export (cons export (standard-meaning export))))
             (cdr library))))

;; The macros that the globals have from shipped libraries which nothing has imported.
(define offered-macros '())

;; Gives each global that has no meaning yet the one that it has in the first of these libraries.
(define (offer-libraries! names)
  (use-feature offered-libraries)
  (for-each-one (lambda (name)
                  (for-each-one (lambda (export) (offer! (car export) (cdr export)))
                                (library-exports name '())))
                names))

(define (offer! name meaning)
  (cond ((not (is-undefined? (resolve-global name))))
        ((macro? meaning)
         (set! offered-macros (cons meaning offered-macros))
         (set-symbol-value! name meaning))
        (else (set-symbol-value! name (symbol-value meaning)))))

;; Reports a variable with no value, and which import it needs if a library has a standard one.
(define (fail-on-import text name)
  (let ((library (search (lambda (name library) (and (list? (cdr library)) (memq name (cdr library))))
                         name
                         libraries)))
    (begin-report #f)
    (say text)
    (show name)
    (if (and library (same? text (words "unbound variable: ")) (not (same? (standard-meaning name) name)))
        (begin (say-byte (code #\;))
               (say (words " it needs "))
               (say (list 'import (caar library))))
        (if-feature source-lines (if (memq name unkept-names) (say-needs-all-libraries))))
    (end-report)))

;; Under -g, the shipped names that the program sees, and the files that it loads do not.
(define unkept-names '())

(define (note-unkept-names! names)
  (set! unkept-names names))

(define (say-needs-all-libraries)
  (say-byte (code #\;))
  (say (words " loaded code has it only with -f+ all-libraries")))

(define-inline (fail-on-name text name) (if-feature eval (fail-on-import text name) (fail-on #f text name)))

;;; Import sets

;; Returns a list of pairs of name and meaning.
(define (imports-of set waiting)
  (if (fits? '(name (_ . _) _ ...) set)
      (let ((all (imports-of (cadr set) waiting))
            (operands (cddr set)))
        (define (among name)
          (or (assq name all) (fail-on 'import (words "not among these imports: ") name)))
        (define (without chosen)
          (fold '() all (lambda (kept each) (if (memq each chosen) kept (cons each kept)))))
        (cond ((same? (car set) 'only) (map-one among operands))
              ((same? (car set) 'except) (without (map-one among operands)))
              ((and (same? (car set) 'prefix) (fits? '(name) operands))
               (map-one (lambda (each) (cons (prefixed (car operands) (car each)) (cdr each))) all))
              ((and (same? (car set) 'rename) (fits? '((name name) ...) operands))
               (append-two (map-one (lambda (names) (cons (cadr names) (cdr (among (car names))))) operands)
                           (without (map-one (lambda (names) (among (car names))) operands))))
              (else (bad-syntax 'import set))))
      (library-exports (a-library-name set 'import) waiting)))

(define (prefixed prefix name)
  (intern (string->spelling (join-two (spelling->string (spelling-of prefix))
                                      (spelling->string (spelling-of name))))))

;; Adds what some import sets give to an environment, and returns the list of it.
(define (import-into! scope sets waiting)
  (fold '()
        (map-at-places (lambda (set)
                         (let ((all (imports-of set waiting)))
                           (for-each-one (lambda (each) (add-import! (car each) (cdr each) (cdr (environment-of scope))))
                                         all)
                           all))
                       sets)
        append-two))

;;; Definitions

;; Returns declarations that are all `export`, `import` or `begin`.
(define (declarations forms)
  (reduce-right append-two (append-two (map-at-places declarations-in forms) '(()))))

(define (declarations-in form)
  (let ((word (and (fits? '(name _ ...) form) (car form))))
    (case word
      ((export import begin) (list form))
      ((include) (list (cons 'begin (included-forms word (cdr form) #f))))
      ((include-ci) (list (cons 'begin (included-forms word (cdr form) 'all))))
      ((include-library-declarations) (declarations (included-forms word (cdr form) #f)))
      ((cond-expand) (declarations (chosen-forms (cdr form))))
      (else (fail-on 'define-library (words "not a declaration: ") form)))))

(define (operands-of word forms)
  (cond ((null? forms) '())
        ((same? (caar forms) word) (append-two (cdar forms) (operands-of word (cdr forms))))
        (else (operands-of word (cdr forms)))))

;; All the definitions are bound first, as in the compiler. Each step runs before the next is
;; expanded, so that only what comes early is checked for a value.
(define (run-library forms waiting)
  (let ((scope (make-environment))
        (body (operands-of 'begin forms)))
    (import-into! scope (operands-of 'import forms) waiting)
    (map-two (lambda (form steps) (at-place-of form (lambda () (run-steps steps scope))))
             body
             (map-at-places (lambda (form) (reverse (scan (list form) scope '()))) body))
    (set! macro-uses 1)
    (let ((changing (set-by-macros body)))
      (map-one (lambda (spec) (export-of spec scope changing)) (operands-of 'export forms)))))

(define (run-steps steps scope)
  (for-each-one (lambda (step)
                  (set! macro-uses 1)
                  (evaluate-core (expand-steps (list step) scope)))
                steps))

(define (export-of spec scope changing)
  (let* ((renames (and (fits? '(_ name name) spec) (same? (car spec) 'rename)))
         (inside (if renames (cadr spec) spec))
         (meaning (if (symbol? inside) (resolve inside scope) (bad-syntax 'export spec)))
         (is-own (look-up inside scope)))
    (if (and is-own (is-undefined? meaning))
        (fail-on 'export (words "neither defined nor imported: ") inside))
    (if (and is-own
             (symbol? meaning)
             (procedure? (symbol-value meaning))
             (not (memq meaning assigned-variables))
             (not (memq inside changing)))
        (set! steady-variables (cons meaning steady-variables)))
    (cons (if renames (caddr spec) inside) meaning)))

;; Returns the identifiers in the macros among some forms that have a `set!`.
(define (set-by-macros forms)
  (fold '()
        forms
        (lambda (found form)
          (let ((names (if (and (pair? form) (memq (car form) '(define-syntax define-macro))) (symbols-in form '()) '())))
            (if (memq 'set! names) (append-two names found) found)))))

(define (symbols-in form found)
  (cond ((symbol? form) (cons form found))
        ((pair? form) (symbols-in (car form) (symbols-in (cdr form) found)))
        (else found)))
