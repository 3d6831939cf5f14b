;;; The calls that led to an error, with repeats folded.

;; A report looks this far from the innermost call, and then shows only the outermost ones.
(define most-calls-seen 20000)
(define most-groups 12)
(define outermost-calls 8)
(define longest-round 6)

(define (say-calls)
  (let* ((place (or source-place '(#f #f #f)))
         (outer (if (and (pair? callers) (same? (car callers) place)) (cdr callers) callers))
         (far (or (drop-pairs outer most-calls-seen) '()))
         (sites (cons place (believed place outer far))))
    (if (or (site-procedure place) (pair? (cdr sites)))
        (say-outermost (say-groups sites most-groups (pair? far)) far))))

;; Returns the sites before `stop` that are worth showing. `inner` is the one before them.
(define (believed inner sites stop)
  (cond ((same? sites stop) '())
        ((leads-to? (car sites) inner) (cons (car sites) (believed (car sites) (cdr sites) stop)))
        (else (believed inner (cdr sites) stop))))

;; A line of the top level is shown once, whatever it calls on the way.
(define (leads-to? site inner)
  (if (null? (site-callees site))
      (or (site-procedure site) (not (same-site? site inner)))
      (and (site-procedure inner) (search same-name? (site-procedure inner) (site-callees site)))))

(define (same-name? a b) (same? (symbol-name a) (symbol-name b)))

(define (say-outermost unsaid far)
  (let* ((beyond (count-items far))
         (total (+ (count-items unsaid) beyond))
         (skipped (- total outermost-calls)))
    (if (< 1 skipped)
        (begin (say (words "  ... "))
               (say skipped)
               (say (words " more calls"))
               (end-line error-output)))
    (say-groups (cond ((< skipped 2) (append-two unsaid far))
                      ((< beyond outermost-calls) (list-tail (append-two unsaid far) skipped))
                      (else (list-tail far (- beyond outermost-calls))))
                total
                #f)))

;; Says so many sites or repeated rounds of them, and returns the rest. If the list `is-cut`, a round
;; that goes on to its end has no count.
(define (say-groups sites count is-cut)
  (if (or (null? sites) (zero? count))
      sites
      (let try ((size 1))
        (let* ((later (drop-pairs sites size))
               (alike (if later (count-alike sites later 0) 0))
               (rounds (if (< alike 2) 0 (quotient alike size))))
          (cond ((and later (zero? rounds) (< size longest-round)) (try (+ size 1)))
                ((zero? rounds) (say-site (car sites)) (say-groups (cdr sites) (- count 1) is-cut))
                (else (for-each-one say-site (take sites size))
                      (let ((rest (list-tail later (* rounds size))))
                        (if (and is-cut (not (drop-pairs rest size)))
                            later
                            (begin (say-repeats size rounds) (say-groups rest (- count 1) is-cut))))))))))

(define (count-alike sites later count)
  (if (and (pair? later) (same-site? (car sites) (car later)))
      (count-alike (cdr sites) (cdr later) (+ count 1))
      count))

(define (same-site? a b)
  (and (same? (car a) (car b)) (same? (cadr a) (cadr b)) (same? (site-procedure a) (site-procedure b))))

(define (say-site site)
  (if (or (car site) (site-procedure site))
      (begin (say (words "  "))
             (if (site-procedure site)
                 (begin (say (words "in "))
                        (say (site-procedure site))
                        (if (car site) (begin (say-byte (code #\,)) (say-byte (code #\space))))))
             (if (car site)
                 (begin (say (words "at "))
                        (say (cadr site))
                        (say (words ":"))
                        (say (car site))))
             (end-line error-output))))

(define (say-repeats size rounds)
  (say (words "  ... "))
  (if (same? size 1)
      (say (words "that call "))
      (begin (say (words "those ")) (say size) (say (words " calls "))))
  (say rounds)
  (say (if (same? rounds 1) (words " more time") (words " more times")))
  (end-line error-output))

;; The procedure that recurses need not be the one that ran out, but it is among the latest callers
;; more than once.
(define (say-recursing)
  (let next ((sites (if (drop-pairs callers 100) (take callers 100) '())))
    (cond ((null? sites) (if (and source-place (site-procedure source-place)) (say-in source-place)))
          ((and (site-procedure (car sites)) (null? (site-callees (car sites))) (memq (car sites) (cdr sites)))
           (say-in (car sites)))
          (else (next (cdr sites))))))

(define (say-in site)
  (say (words " in "))
  (say (site-procedure site)))
