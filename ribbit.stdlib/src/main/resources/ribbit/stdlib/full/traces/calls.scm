;;; Under -g, the user's code keeps a list of the calls that are under way, for reports to show.
;;;
;;; A site is the place of a call, and more: (line file procedure callee ...). Typed code has #f for
;;; its line, and the top level for its procedure. Only a tail call has callees: the names of the
;;; procedures that it may lead to. Nothing removes it from the list when they return, so a report
;;; believes it only if the call after it is in one of them.

;; Innermost first.
(define callers '())

(define (enter-call! site)
  (let ((outer callers))
    (set! source-place site)
    (set! callers (cons site outer))
    outer))

(define (leave-call! outer result)
  (set! callers outer)
  result)

(define-inline (site-procedure site) (caddr site))
(define-inline (site-callees site) (cdddr site))

(define most-tail-calls 8)

;; A loop that comes back to a site forgets its last round, and a long chain its latest link.
(define (note-tail-call! site)
  (set! source-place site)
  (let next ((rest callers) (count 0))
    (cond ((or (null? rest) (null? (site-callees (car rest)))) (set! callers (cons site callers)))
          ((same? (car rest) site) (set! callers rest))
          ((same? count most-tail-calls) (set! callers (cons site (cdr callers))))
          (else (next (cdr rest) (+ count 1))))))

(define-inline (current-place) (cons source-place callers))

(define (recall-place! place)
  (set! source-place (car place))
  (set! callers (cdr place)))

(define (forget-place!)
  (recall-place! '(#f))
  (if-feature eval (set! traced-depth 0)))

(define-syntax in-own-place
  (syntax-rules ()
    ((_ (lambda parameters form ...))
     (let ((own (current-place)))
       (lambda parameters (recall-place! own) form ...)))))
