;; JACAL, the computer algebra system by Aubrey Jaffer, with what it needs of SLIB.
(include "slib.inc")
(include "records.inc")

(define-syntax fluid-let
  (syntax-rules ()
    ((_ () . body) (let () . body))
    ((_ ((name value) . others) . body)
     (let* ((other value)
            (swap! (lambda () (let ((own name)) (set! name other) (set! other own)))))
       (dynamic-wind swap! (lambda () (fluid-let others . body)) swap!)))))

(define-unused object-hash set-handlers! cleanup-handlers! mod genmatrix restart system perror
  a:fixz8b a:fixz16b a:fixz32b a:fixn8b a:fixn16b a:fixn32b array-map! make-shared-array array-indexes
  array:copy! array-equal? u:factorq but-last integer-sqrt integer-log random)
(define jacal-vicinity "")
(define (catalog:read . names) #f)
(define (string-standard-case text) text)
(define math:break-continuation-stack '())
(define (make-random-state . seed) #f)
(define bytes vector)
(define make-bytes make-vector)
(define bytes-length vector-length)
(define byte-ref vector-ref)
(define byte-set! vector-set!)

(include "/usr/share/slib/comlist.scm")
(include "/usr/share/slib/alist.scm")
(include "/usr/share/slib/hash.scm")
(include "/usr/share/slib/hashtab.scm")
(include "/usr/share/slib/sort.scm")
(include "/usr/share/slib/tree.scm")
(include "/usr/share/slib/chap.scm")
(include "/usr/share/slib/modular.scm")
(include "/usr/share/slib/factor.scm")
(include "/usr/share/slib/strsrch.scm")
(include "/usr/share/slib/genwrite.scm")
(include "/usr/share/slib/obj2str.scm")
(include "/usr/share/slib/prec.scm")

;; It greets the user as it loads.
(define greeting (open-output-string))
(define plain-display display)
(define (display value . port)
  (plain-display value (if (pair? port) (car port) (or greeting (current-output-port)))))
(define (newline . port) (apply display "\n" port))

(include "/usr/lib/jacal/toploads.scm")
(include "/usr/lib/jacal/English.scm")
(include "/usr/lib/jacal/modeinit.scm")
(include "/usr/lib/jacal/combin.scm")
(include "/usr/lib/jacal/interpolate.scm")
(include "/usr/lib/jacal/decompose.scm")
(include "/usr/lib/jacal/ff.scm")
(include "/usr/lib/jacal/factors.scm")
(include "/usr/lib/jacal/uv-hensel.scm")
(include "/usr/lib/jacal/hensel.scm")
(include "/usr/lib/jacal/anti-diff.scm")
(include "/usr/lib/jacal/info.scm")
(set! greeting #f)

;; Gives the size of the results of some expressions, which are in JACAL's prefix form.
(define (evaluate expressions)
  (count-pairs (map (lambda (expression) (cano->sexp (sexp->math expression) #f)) expressions)))
