;;; Where the forms of a library's files, and the imports of a loaded one, stand. An error in one says
;;; so, as under -g.

;; Each is (form line file #f).
(define places '())

;; How many lists the reader is inside, and down to which depth it keeps their places.
(define list-depth 0)
(define kept-depth 0)

;; That of a definition inside `begin` inside `define-library`.
(define deepest-kept 3)

(define-inline (enter-list!) (if-feature eval (set! list-depth (+ list-depth 1))))

(define-inline (leave-list! items line port) (if-feature eval (keep-place! items line port)))

(define (keep-place! items line port)
  (if (and line (pair? items) (or (<= list-depth kept-depth) (and (same? list-depth 1) (same? (car items) 'import))))
      (set! places (cons (list items line (car (port-place port)) #f) places)))
  (set! list-depth (- list-depth 1)))

(define (read-with-places port)
  (set! kept-depth deepest-kept)
  (let ((form (read-datum port)))
    (set! kept-depth 0)
    form))

(define (at-place-of form thunk)
  (let ((entry (assq form places)))
    (if entry
        (let ((exchange (exchanger (cdr entry) source-place (set! source-place))))
          (wind exchange thunk exchange))
        (thunk))))

;; Maps over forms, each at its place.
(define (map-at-places procedure forms)
  (map-one (lambda (form) (at-place-of form (lambda () (procedure form)))) forms))

(define-inline (say-where) (if-feature (or source-lines eval) (say-source-line)))
