;;; The derived syntax.

(define-syntax define-stream
  (syntax-rules ()
    ((_ (name . formals) form more ...) (define name (blaming-lambda name formals form more ...)))))

(define-syntax stream
  (syntax-rules ()
    ((_) stream-null)
    ((_ element more ...) (make-stream-pair (delay element) (stream more ...)))))

;; The loop is handed to itself, because one that letrec bound would keep the stack alive.
(define-syntax stream-let
  (syntax-rules ()
    ((_ tag ((variable initial) ...) form more ...)
     (let ((make-loop (lambda (make-loop)
                        (let ((tag (lambda (variable ...) ((make-loop make-loop) variable ...))))
                          (blaming-lambda tag (variable ...) form more ...)))))
       ((make-loop make-loop) initial ...)))))

;;; Patterns

(define-syntax stream-match
  (syntax-rules ()
    ((_ expression clause ...)
     (let ((source (a-stream expression 'stream-match)))
       (match-clauses source clause ...)))))

(define (no-match)
  (error "stream-match: no pattern matches the stream"))

(define-syntax match-clauses
  (syntax-rules ()
    ((_ source) (no-match))
    ((_ source (pattern result) clause ...) (match-clauses source (pattern #t result) clause ...))
    ((_ source (pattern fender result) clause ...)
     (let ((try-next (lambda () (match-clauses source clause ...))))
       (match-pattern source pattern () (if fender result (try-next)) (try-next))))
    ((_ source other clause ...)
     (syntax-error "stream-match: expected (PATTERN [FENDER] EXPRESSION), got" other))))

;; The bindings wait until the whole shape is known to fit, so that a pattern that fails forces no element.
(define-syntax match-pattern
  (syntax-rules (_)
    ((match-pattern source () bindings success failure)
     (if (null? (cell-of source)) (let bindings success) failure))
    ((match-pattern source (_ . pattern) bindings success failure)
     (let ((cell (cell-of source)))
       (if (null? cell) failure (match-pattern (cdr cell) pattern bindings success failure))))
    ((match-pattern source (variable . pattern) (binding ...) success failure)
     (let ((cell (cell-of source)))
       (if (null? cell)
           failure
           (match-pattern (cdr cell) pattern (binding ... (variable (element-of cell))) success failure))))
    ((match-pattern source _ bindings success failure) (let bindings success))
    ((match-pattern source variable (binding ...) success failure) (let (binding ... (variable source)) success))))

;;; Comprehensions

(define-syntax stream-of
  (syntax-rules ()
    ((_ element clause ...) (comprehend element stream-null clause ...))))

;; Puts the elements that the clauses give in front of the stream `rest`.
(define-syntax comprehend
  (syntax-rules (in is)
    ((_ element rest) (make-stream-pair (delay element) rest))
    ((_ element rest (variable in source) clause ...)
     (fold-right-lazily (lambda (variable later) (comprehend element later clause ...))
                        rest
                        (a-stream source 'stream-of)))
    ((_ element rest (variable is value) clause ...) (let ((variable value)) (comprehend element rest clause ...)))
    ((_ element rest test clause ...) (if test (comprehend element rest clause ...) rest))))

(define (fold-right-lazily combine rest source)
  (lazily (let ((cell (cell-of source)))
            (if (null? cell)
                rest
                (combine (element-of cell) (fold-right-lazily combine rest (cdr cell)))))))
