;;; Appendix A: a program that imports (scheme r5rs) alone, and uses each of its names.
(import (scheme r5rs))

(define (show . items) (write items) (newline))
(define (procedures? . items) (or (null? items) (and (procedure? (car items)) (apply procedures? (cdr items)))))

;; Syntax.
(define-syntax backwards (syntax-rules () ((_ a b ...) (list b ... a))))
(show 'macros (backwards 1 2 3) (let-syntax ((m (syntax-rules () ((_) 1)))) (m))
      (letrec-syntax ((m (syntax-rules () ((_) 2) ((_ x) (m))))) (m 0)))
(show 'binding (let* ((a 1) (b (+ a 1))) (letrec ((f (lambda () b))) (begin (set! b 5) (f)))))
(show 'conditionals (cond ((assv 1 '((1 . 2))) => cdr) (else 0)) (case 3 ((1) 'a) (else 'b)) (if #f 1 2))
(show 'iteration (do ((i 0 (+ i 1)) (r '() `(,i ,@r))) ((= i 3) r)))
(show 'promise (force (delay (* 2 4))))

;; The two names that R7RS changed.
(show 'exactness (inexact->exact 12) (procedure? exact->inexact))

(show 'numbers (procedures? * + - / < <= = > >= abs acos angle asin atan ceiling complex? cos denominator
                            even? exact? exp expt floor gcd imag-part inexact? integer? lcm log magnitude
                            make-polar make-rectangular max min modulo negative? number->string number?
                            numerator odd? positive? quotient rational? rationalize real-part real?
                            remainder round sin sqrt string->number tan truncate zero?))
(show 'pairs (procedures? append assoc assq assv car cdr cons length list list-ref list-tail list? member
                          memq memv null? pair? reverse set-car! set-cdr!))
(show 'accessors (procedures? caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr cddar cdddr
                              caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr
                              cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr))
(show 'characters (procedures? char->integer char-alphabetic? char-ci<=? char-ci<? char-ci=? char-ci>=?
                               char-ci>? char-downcase char-lower-case? char-numeric? char-upcase
                               char-upper-case? char-whitespace? char<=? char<? char=? char>=? char>?
                               char? integer->char))
(show 'strings (procedures? list->string make-string string string->list string->symbol string-append
                            string-ci<=? string-ci<? string-ci=? string-ci>=? string-ci>? string-copy
                            string-fill! string-length string-ref string-set! string<=? string<? string=?
                            string>=? string>? string? substring symbol->string symbol?))
(show 'vectors (procedures? list->vector make-vector vector vector->list vector-fill! vector-length
                            vector-ref vector-set! vector?))
(show 'control (procedures? apply boolean? call-with-current-continuation call-with-values dynamic-wind eq?
                            equal? eqv? eval for-each force interaction-environment load map not
                            null-environment procedure? scheme-report-environment values))
(show 'ports (procedures? call-with-input-file call-with-output-file char-ready? close-input-port
                          close-output-port current-input-port current-output-port display eof-object?
                          input-port? newline open-input-file open-output-file output-port? peek-char read
                          read-char with-input-from-file with-output-to-file write write-char))
(show 'eval (eval '(string-ci=? "a" "A") (scheme-report-environment 5)))

;; Names that came after R5RS are free for the program.
(define (when . items) items)
(define (error x) (list 'mine x))
(define (exact x) 'mine)
(define bytevector 4)
(define-syntax guard (syntax-rules () ((_ x) 'x)))
(show 'free-names (when #f 1) (error 2) (exact 3) bytevector (guard g))
