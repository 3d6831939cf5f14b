;;; A datum is first made into a tree of nodes that know how wide they are on one line, so that nothing is measured
;;; twice. A node is the text of an atom, or a group.

;; The kind is `list`, `vector`, or `prefix` for a mark such as ' with one item after it. The head is the symbol that
;; starts a list or that a mark stands for, or #f. A plain group is marks before an atom.
(define-record-type <group>
  (make-group kind opening head items width is-plain)
  group?
  (kind group-kind)
  (opening group-opening)
  (head group-head)
  (items group-items)
  (width group-width)
  (is-plain group-plain?))

(define (node-width node)
  (if (group? node) (group-width node) (string-length node)))

(define (is-plain? node)
  (or (not (group? node)) (group-plain? node)))

(define (bracketed kind opening head items)
  (do ((rest items (cdr rest))
       (width (string-length opening) (+ width (node-width (car rest)) 1)))
      ((null? rest) (make-group kind opening head items width #f))))

(define (prefixed mark head node)
  (make-group 'prefix mark head (list node) (+ (string-length mark) (node-width node)) (is-plain? node)))

(define (written datum)
  (let ((port (open-output-string)))
    (write datum port)
    (get-output-string port)))

;; Returns the mark that abbreviates a pair, or #f.
(define (mark-for pair)
  (and (pair? (cdr pair))
       (null? (cddr pair))
       (case (car pair)
         ((quote) "'")
         ((quasiquote) "`")
         ((unquote) (if (starts-with-at-sign? (cadr pair)) ", " ","))
         ((unquote-splicing) ",@")
         (else #f))))

(define (starts-with-at-sign? datum)
  (and (symbol? datum) (char=? (string-ref (written datum) 0) #\@)))

(define (datum->node datum is-template)
  (cond ((pair? datum)
         (let ((head (and (symbol? (car datum)) (car datum)))
               (mark (mark-for datum)))
           (if mark
               (prefixed mark head (datum->node (cadr datum) (or is-template (eq? head 'quasiquote))))
               (bracketed 'list "(" head (list->nodes datum is-template)))))
        ((and (vector? datum) (positive? (vector-length datum)))
         (elements->node "#(" (vector-length datum) (lambda (index) (vector-ref datum index)) is-template))
        ((and (bytevector? datum) (positive? (bytevector-length datum)))
         (elements->node "#u8(" (bytevector-length datum) (lambda (index) (bytevector-u8-ref datum index)) #f))
        (else (written datum))))

;; Inside a quasiquotation, (a unquote b) is shown as (a . ,b).
(define (list->nodes pair is-template)
  (let next ((rest (cdr pair)) (nodes (list (datum->node (car pair) is-template))))
    (cond ((null? rest) (reverse nodes))
          ((or (not (pair? rest)) (and is-template (eq? (car rest) 'unquote) (mark-for rest)))
           (next '() (cons (prefixed ". " #f (datum->node rest is-template)) nodes)))
          (else (next (cdr rest) (cons (datum->node (car rest) is-template) nodes))))))

(define (elements->node opening count element is-template)
  (do ((index (- count 1) (- index 1))
       (nodes '() (cons (datum->node (element index) is-template) nodes)))
      ((negative? index) (bracketed 'vector opening #f nodes))))
