;;; Under -g, the code that eval makes keeps the list of calls too, with the lines of its file.
;;;
;;; The reader notes where each list of the current top-level form starts. The expander wraps the core
;;; form of each in its place, and a last pass puts a tracer in the place of each operator.

;;; A vector of lists of (form line file #f), by the form's identity.

(define form-places #f)
(define place-buckets 251)

(define-inline (bucket-of form) (small-remainder (identity-of form) place-buckets))

(define (note-form! form place)
  (if (not form-places) (set! form-places (new-vector place-buckets '())))
  (let ((bucket (bucket-of form)))
    (set-element! form-places bucket (cons (cons form place) (element form-places bucket)))))

(define (place-of form)
  (let ((entry (and form-places (pair? form) (assq form (element form-places (bucket-of form))))))
    (and entry (cdr entry))))

(define-inline (trace-list! items line port)
  (if-feature eval (if (and line (pair? items)) (note-form! items (list line (car (port-place port)) #f)))))

;; A name that has no value is noted too. The reader may have looked at the line feed after it.
(define-inline (read-item-after item port)
  (begin (if-feature eval (if (and (symbol? item) (port-place port)) (note-name! item port)))
         (read-item port)))

(define (note-name! name port)
  (if (unbound? (symbol-value name))
      (note-form! name
                  (list (- (current-line port) (if (same? (port-state port) (code #\newline)) 1 0))
                        (car (port-place port))
                        #f))))

;; Returns the first place of a name from the start of the form around it, or #f.
(define (place-of-name name)
  (and form-places
       source-place
       (car source-place)
       (fold #f
             (element form-places (bucket-of name))
             (lambda (found entry)
               (if (and (same? (car entry) name)
                        (same? (caddr entry) (cadr source-place))
                        (<= (car source-place) (cadr entry)))
                   (cdr entry)
                   found)))))

;; embedding.scm has another definition of this.
(define-inline (needs-check? variable) (unbound? (symbol-value variable)))

(define (checked-reference variable)
  (if (needs-check? variable)
      (let ((place (place-of-name variable))
            (check (list initialised variable)))
        (if place (list placed place check) check))
      variable))

(define (bad-syntax who form)
  (set! source-place (or (place-of form) source-place))
  (fail-on who (words "bad syntax: ") (without-aliases form)))

;; A library may be expanded long after it is read, but then has a place for each definition.
(define (evaluate-loaded form scope)
  (let ((outer callers))
    (evaluate-in form scope)
    (set! callers outer)
    (set! form-places #f)))

(define (form-for source scope)
  (let* ((expanded (expand-head source scope))
         (place (or (place-of expanded) (place-of source)))
         (form (own-copy expanded)))
    (if place (note-form! form place))
    form))

(define placed (cons 0 0))

;; A mistake in a form's syntax is reported at its place too.
(define (expand source scope)
  (let ((place (place-of source))
        (outer source-place))
    (if place
        (let ((core (begin (set! source-place place) (expand-form source scope))))
          (set! source-place outer)
          (list placed place core))
        (expand-form source scope))))

;;; A site has the line and file of `place`, and the procedure `name`.

;; Only a form of a file has places, and it need not be run as a tail call.
(define (traced form)
  (if form-places
      (trace form (or source-place '(#f #f)) #f #f)
      (trace form '(#f #f) #f #t)))

(define (trace form place name is-tail)
  (define (inner part) (trace part place name #f))
  (define (last part) (trace part place name is-tail))
  (cond ((not (pair? form)) form)
        ((same? (car form) placed) (trace (caddr form) (cadr form) name is-tail))
        ((same? (car form) 'quote) form)
        ((same? (car form) 'if) (cons 'if (cons (inner (cadr form)) (map-one last (cddr form)))))
        ((same? (car form) 'set!)
         (list 'set! (cadr form) (trace (caddr form) place (if (is-lambda? (caddr form)) (name-for (cadr form) name) name) #f)))
        ((same? (car form) 'lambda) (list 'lambda (cadr form) (trace (caddr form) place name #t)))
        ((same? (car form) 'begin)
         (cons 'begin
               (let next ((steps (cdr form)))
                 (cond ((null? steps) steps)
                       ((null? (cdr steps)) (list (last (car steps))))
                       (else (cons (inner (car steps)) (next (cdr steps))))))))
        ((binds-in-place? form)
         (cons (list 'lambda (cadr (bare (car form))) (last (caddr (bare (car form))))) (map-one inner (cdr form))))
        (else (traced-call (bare (inner (car form)))
                           (unchecked (bare (car form)))
                           (map-one inner (cdr form))
                           (list (car place) (cadr place) name)
                           is-tail))))

;; Returns the variable, if this form checks that one has a value.
(define (unchecked form)
  (if (and (pair? form) (same? (car form) initialised)) (cadr form) #f))

;; Takes away places, and a `begin` of one form.
(define (bare form)
  (cond ((not (pair? form)) form)
        ((same? (car form) placed) (bare (caddr form)))
        ((and (same? (car form) 'begin) (has-two? form)) (bare (cadr form)))
        (else form)))

(define (is-lambda? form)
  (and (pair? (bare form)) (same? (car (bare form)) 'lambda)))

;; The loop of `do` has no name of its own.
(define (name-for variable outer)
  (if (same-name? variable hidden) outer variable))

(define (binds-in-place? form)
  (and (is-lambda? (car form))
       (list? (cadr (bare (car form))))
       (same? (count-items (cadr (bare (car form)))) (count-items (cdr form)))))

;; The tracer takes the operator last, when the machine would look at a variable.
(define (traced-call operator variable operands site is-tail)
  (let* ((callee (or variable operator))
         (callees (and is-tail (names-in (if (same? callee (site-procedure site)) '() (cons callee operands)))))
         (tracer (variable-holding (tracer-for (append-two site (or callees '())) is-tail (count-items operands)))))
    (if (symbol? operator)
        (cons tracer (append-two operands (list operator)))
        (let ((holder (variable-holding #f)))
          (list (list 'lambda (list holder) (cons tracer (append-two operands (list holder)))) operator)))))

(define (variable-holding value)
  (##rib value (symbol-name hidden) (symbol-tag)))

;; A named let is the call of a form that defines its procedure.
(define (names-in forms)
  (fold (list hidden)
        forms
        (lambda (names form)
          (cond ((symbol? form) (cons form names))
                ((and (pair? form) (is-lambda? (car form))) (append-two (names-bound-by form) names))
                (else names)))))

(define (names-bound-by form)
  (let ((operator (bare (car form))))
    (if (null? (cadr operator))
        (let ((body (bare (caddr operator))))
          (if (and (pair? body) (is-lambda? (car body))) (names-bound-by body) '()))
        (if (list? (cadr operator)) (cadr operator) '()))))

(define-syntax tracer-of
  (syntax-rules ()
    ((_ site is-tail parameters call)
     (if is-tail
         (lambda parameters (note-tail-call! site) call)
         (lambda parameters
           (let* ((depth (go-deeper!))
                  (outer (enter-call! site))
                  (result call))
             (set! traced-depth depth)
             (leave-call! outer result)))))))

;; Each of these calls takes so much memory that filling it would take long. --heap lifts the limit.
(define traced-depth 0)
(define most-traced-depth 1500000)

(define-inline (go-deeper!)
  (let ((depth traced-depth))
    (if (if-feature heap-size #f (same? depth most-traced-depth))
        (begin (set! traced-depth 0) (fail-on-depth)))
    (set! traced-depth (+ depth 1))
    depth))

(define (tracer-for site is-tail count)
  (case count
    ((0) (tracer-of site is-tail (procedure) (procedure)))
    ((1) (tracer-of site is-tail (a procedure) (procedure a)))
    ((2) (tracer-of site is-tail (a b procedure) (procedure a b)))
    (else (tracer-of site is-tail all (apply-list (car (list-tail all count)) (take all count))))))
