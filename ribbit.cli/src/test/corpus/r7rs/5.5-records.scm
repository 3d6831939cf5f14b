;;; Sections 5.5 and 3.2: record types, and the disjointness of types.
(import (scheme base) (scheme write))

(define (show . items) (write items) (newline))

(define-record-type <frog> (make-frog name legs) frog?
  (name frog-name)
  (legs frog-legs set-frog-legs!)
  (pond frog-pond set-frog-pond!))
(define kim (make-frog "Kim" 4))
(show 'access (frog? kim) (frog-name kim) (frog-legs kim))
(set-frog-legs! kim 3)
(set-frog-pond! kim 'north)
(show 'modify (frog-legs kim) (frog-pond kim) (frog-legs (make-frog "Lee" 4)))
(show 'first-class (map frog-legs (map make-frog '(a b) '(1 2))) (procedure? set-frog-legs!))
(show 'identity (eq? kim kim) (eqv? (make-frog 1 2) (make-frog 1 2)) (equal? kim kim))

;; The constructor may list the fields in any order, or none.
(define-record-type span (make-span to from) span? (from span-from) (to span-to))
(show 'order (span-from (make-span 9 1)) (span-to (make-span 9 1)))
(define-record-type unit (make-unit) unit?)
(show 'no-fields (unit? (make-unit)) (unit? kim) (frog? (make-unit)))
(define-record-type slot (make-slot) slot? (v slot-v set-slot-v!))
(let ((s (make-slot)))
  (set-slot-v! s s)
  (show 'self-reference (eq? s (slot-v (slot-v s)))))

;; Field names are not variables, and can be spelt like anything else.
(define-record-type odd (make-odd list if odd-x) odd-record? (list odd-list) (if odd-if) (odd-x odd-x))
(let ((o (make-odd 1 2 3))) (show 'field-names (list (odd-list o) (odd-if o) (odd-x o))))
(define-record-type wide (make-wide a b c d e f g h i j) wide?
  (a wa) (b wb) (c wc) (d wd) (e we) (f wf) (g wg) (h wh) (i wi) (j wj set-wj!))
(let ((w (make-wide 1 2 3 4 5 6 7 8 9 10)))
  (set-wj! w 0)
  (show 'wide (map (lambda (get) (get w)) (list wa wb wc wd we wf wg wh wi wj))))

;; Each evaluation of the definition makes a new type.
(define (new-type)
  (define-record-type thing (make-thing x) thing? (x thing-x))
  (cons make-thing thing?))
(let ((a (new-type)) (b (new-type)))
  (show 'generative ((cdr a) ((car a) 1)) ((cdr a) ((car b) 1))))
(show 'shadowed (let ()
                  (define-record-type <frog> (make-frog name) frog? (name frog-name))
                  (define inner (make-frog 'in))
                  (list (frog? kim) (frog? inner) (frog-name inner))))
(define-syntax define-wrapper
  (syntax-rules () ((_ wrap is? unwrap) (define-record-type wrapper (wrap v) is? (v unwrap)))))
(show 'from-macro (let ()
                    (define-wrapper wrap-a a? unwrap-a)
                    (define-wrapper wrap-b b? unwrap-b)
                    (list (a? (wrap-a 1)) (a? (wrap-b 1)) (unwrap-b (wrap-b 2)))))

;; Each object satisfies one type predicate only.
(define predicates
  (list boolean? bytevector? char? eof-object? null? number? pair? port? procedure? string? symbol?
        vector? frog? span?))
(define type-names
  '(boolean bytevector char eof null number pair port procedure string symbol vector frog span))
(define (types x) (apply append (map (lambda (is? name) (if (is? x) (list name) '())) predicates type-names)))
(show 'simple (map types (list #f #t (bytevector 1) #\a (eof-object) '() 0 (expt 7 40))))
(show 'compound (map types (list (list 1) (open-input-string "") car "s" 's (vector '<frog> 1 2 3))))
(show 'procedures (map types (list (lambda () 1) (call/cc values) (make-parameter 1))))
(show 'records (map types (list kim (make-span 1 2) (make-unit))))
