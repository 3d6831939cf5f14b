;;; Choosing where lines break, in one pass over the nodes.
;;;
;;; Each procedure that prints takes the column where it starts and returns the one where it ends. `trailing` counts
;;; the closing brackets that will follow on the same line. The role of a node is what its place says about it:
;;;
;;;   code         an expression, a definition, or a part of one
;;;   data         quoted, or in a vector
;;;   unknown      either
;;;   clause       a list whose items go one below another, as in cond
;;;   case-clause  the same, with data first

;; For a form with a body: how many operands come before that, their role, and the role of the body's items.
(define body-forms
  '(((0 code code) begin delay delay-force)
    ((0 code case-clause) case-lambda)
    ((0 code clause) cond-expand)
    ((1 code code) define define-syntax define-macro define-record-type define-library when unless
                   let let* letrec letrec* let-values let*-values let-syntax letrec-syntax
                   parameterize fluid-let and-let*)
    ((1 clause code) guard)
    ((1 data code) lambda define-values)
    ((1 code case-clause) case)
    ((1 data clause) syntax-rules)
    ((2 code code) do receive let-string-start+end)))

(define (body-form-of head)
  (let next ((rest body-forms))
    (and (pair? rest)
         (if (memq head (cdar rest)) (caar rest) (next (cdr rest))))))

;; Says whether the operands start with the name of a let, or with the ellipsis of syntax-rules.
(define (is-named? head operands)
  (and (memq head '(let syntax-rules))
       (not (group? (car operands)))
       (not (string=? (car operands) "()"))))

(define (all? test nodes)
  (or (null? nodes) (and (test (car nodes)) (all? test (cdr nodes)))))

;; Operands that need several lines start beside a name up to this long, however little room is left.
(define short-name 6)

;; The operands of a longer name than this start beside it only if each takes one line.
(define long-name 16)

(define (lay-out root port width)
  (define (fits? node column trailing)
    (<= (+ column (node-width node) trailing) width))

  (define (trailing-after nodes trailing)
    (if (null? (cdr nodes)) trailing 0))

  (define (space column)
    (write-char #\space port)
    (+ column 1))

  (define (new-line indent)
    (newline port)
    (write-string (make-string indent #\space) port)
    indent)

  (define (print-flat node)
    (cond ((group? node)
           (write-string (group-opening node) port)
           (print-flat (car (group-items node)))
           (do ((rest (cdr (group-items node)) (cdr rest)))
               ((null? rest))
             (write-char #\space port)
             (print-flat (car rest)))
           (unless (eq? (group-kind node) 'prefix) (write-char #\) port)))
          (else (write-string node port))))

  ;; Past the margin no break can help, and indenting further would make the output of deep data quadratic.
  (define (print node role column trailing)
    (if (or (not (group? node)) (fits? node column trailing) (>= column width))
        (begin (print-flat node)
               (+ column (node-width node)))
        (let ((inside (+ column (string-length (group-opening node))))
              (items (group-items node)))
          (write-string (group-opening node) port)
          (case (group-kind node)
            ((prefix) (print (car items) (role-after (group-head node) role) inside trailing))
            ((vector) (close (print-filled items 'data inside (+ trailing 1))))
            (else (close (print-list (group-head node) items role inside (+ trailing 1))))))))

  (define (role-after mark role)
    (case mark
      ((quote) 'data)
      ((quasiquote) 'unknown)
      ((#f) role)
      (else 'code)))

  (define (close column)
    (write-char #\) port)
    (+ column 1))

  ;; Puts as many on each line as fit. One that takes several lines shares none of them.
  (define (print-filled nodes role indent trailing)
    (let next ((nodes nodes) (column indent))
      (let ((end (print (car nodes) role column (trailing-after nodes trailing)))
            (rest (cdr nodes)))
        (cond ((null? rest) end)
              ((and (fits? (car nodes) column 0) (fits? (car rest) (+ end 1) (trailing-after rest trailing)))
               (next rest (space end)))
              (else (next rest (new-line indent)))))))

  ;; Gives each a line of its own, after a line that has reached `column`.
  (define (print-below nodes role indent column trailing)
    (if (null? nodes)
        column
        (let* ((end (print (car nodes) role (new-line indent) (trailing-after nodes trailing)))
               (rest (cdr nodes)))
          (if (and (pair? rest) (not (group? (car nodes))) (string=? (car nodes) "=>"))
              (print-stacked rest role role (space end) trailing)
              (print-below rest role indent end trailing)))))

  (define (print-stacked nodes first-role role indent trailing)
    (let ((end (print (car nodes) first-role indent (trailing-after nodes trailing))))
      (print-below (cdr nodes) role indent end trailing)))

  (define (print-list head items role column trailing)
    (cond ((eq? role 'clause) (print-stacked items 'code 'code column trailing))
          ((eq? role 'case-clause) (print-stacked items 'data 'code column trailing))
          ((and (all? is-plain? items) (not (and head (eq? role 'code)))) (print-filled items role column trailing))
          ((null? (cdr items)) (print (car items) role column trailing))
          ((body-form-of head) => (lambda (form) (print-body-form head form items column trailing)))
          ((memq head '(if cond and or))
           (let ((role (if (eq? head 'cond) 'clause 'code)))
             (print-stacked (cdr items) role role (space (print (car items) 'code column 0)) trailing)))
          ((eq? role 'data) (print-filled items role column trailing))
          (head (print-call items role column trailing))
          ((eq? role 'code) (print-stacked items role role column trailing))
          (else (print-filled items role column trailing))))

  (define (print-body-form head form items column trailing)
    (let next ((rest (cdr items))
               (end (print (car items) 'code column 0))
               (count (if (is-named? head (cdr items)) (+ (car form) 1) (car form))))
      (if (or (null? rest) (zero? count))
          (print-below rest (list-ref form 2) (+ column 1) end trailing)
          (let* ((node (car rest))
                 (after (trailing-after rest trailing)))
            (next (cdr rest)
                  (if (and (eq? head 'do) (= count 1))
                      (print node 'clause (new-line (+ column (string-length "do "))) after)
                      (print node (cadr form) (space end) after))
                  (- count 1))))))

  (define (print-call items role column trailing)
    (let* ((end (print (car items) role column 0))
           (operands (cdr items))
           (indent (if (can-hang? operands (- end column) (+ end 1) trailing) (space end) (new-line (+ column 1)))))
      (if (all? is-plain? operands)
          (print-filled operands role indent trailing)
          (print-stacked operands role role indent trailing))))

  ;; Says whether operands should line up at `indent`, beside their operator, rather than below it.
  (define (can-hang? operands name-width indent trailing)
    (let ((has-room (and (<= name-width long-name) (<= (* 2 indent) width))))
      (let next ((rest operands))
        (or (null? rest)
            (and (or (fits? (car rest) indent (trailing-after rest trailing))
                     (<= name-width 1)
                     (and (not (is-plain? (car rest))) (or has-room (<= name-width short-name))))
                 (next (cdr rest)))))))

  (print root 'unknown 0 0))
