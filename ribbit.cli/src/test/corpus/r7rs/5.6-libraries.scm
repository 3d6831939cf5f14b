;;; Section 5.6: library declarations, separate name spaces, hygiene across libraries, one instance.
(define-library (suite log)
  (export log! logged)
  (import (scheme base))
  (begin
    (define entries '())
    (define (log! x) (set! entries (cons x entries)))
    (define (logged) (reverse entries))))

;; Declarations can come in any order, and more than once.
(define-library (suite counter 1)
  (export next!)
  (import (scheme base))
  (import (suite log))
  (begin (log! 'counter) (define count 0))
  (export (rename peek current) (rename peek also-current) bump!)
  (begin
    (define (peek) count)
    (define (helper n) (set! count (+ count n)) count)
    (define (next!) (helper 1))
    (define-syntax bump! (syntax-rules () ((_ n) (helper n))))
    (log! 'counter-end)))

(define-library (suite left)
  (export left-next! next!)
  (import (scheme base) (suite log) (suite counter 1))
  (begin (log! 'user) (define (helper) (next!)) (define (left-next!) (list 'left (helper)))))

(define-library (suite right)
  (export right-next! (rename next! advance!) (rename car first))
  (import (scheme base) (suite log) (suite counter 1))
  (begin (log! 'user) (define (helper) (next!)) (define (right-next!) (list 'right (helper)))))

(define-library (suite macros)
  (export wrap choose with define-getter make-point point-x (rename a b) (rename b a))
  (import (scheme base) (only (scheme char) char-upcase))
  (begin
    (define a 'was-a)
    (define b 'was-b)
    (define secret 'library)
    (define-record-type point (make-point x) point? (x point-x))
    (define-syntax private (syntax-rules () ((_ x) (list secret (char-upcase #\m) x))))
    (define-syntax wrap (syntax-rules () ((_ x) (private x))))
    (define-syntax with (syntax-rules () ((_) #f)))
    (define-syntax choose (syntax-rules (with else) ((_ with) 'with) ((_ else) 'else) ((_ x) 'neither)))
    (define-syntax define-getter
      (syntax-rules () ((_ name) (define-syntax name (syntax-rules () ((_) secret))))))))

;; A library can give a standard name a meaning of its own.
(define-library (suite own)
  (export (rename length own-length) (rename if own-if))
  (import (except (scheme base) length if))
  (begin
    (define (length x) 'own)
    (define-syntax if (syntax-rules () ((_ c x y) (cond (c y) (else x)))))))

(define-library (suite conditional)
  (import (scheme base))
  (cond-expand
    ((library (no such library)) (import (no such library)))
    ((and r7rs (library (scheme cxr)) (not no-such-feature))
     (import (scheme cxr))
     (export third)
     (begin (define (third x) (caddr x)))))
  (cond-expand
    ((or no-such-feature (not r7rs)) (export missing))
    (else (cond-expand ((library (suite log)) (begin (define found 'log)))
                       (else (begin (define found 'nothing))))
          (export found))))

(define-library (suite included)
  (export second-value twice shout)
  (import (scheme base))
  (include "parts/first.scm" "parts/second.scm")
  (include-ci "parts/shouting.scm")
  (include-library-declarations "parts/declarations.scm" "parts/more-declarations.scm"))

(define-library (suite empty))

(import (scheme base) (scheme write)
        (suite log) (suite left) (suite right) (suite counter 1) (suite macros)
        (prefix (only (suite macros) with) m:) (suite own) (suite conditional) (suite included)
        (suite empty) (parts tally) (parts client))

(define (show . items) (write items) (newline))

;; A body runs once, before the bodies of its importers.
(show 'bodies (logged))
(show 'shared (left-next!))
(show 'shared (right-next!))
(show 'direct (next!))
(show 'export-rename (current) (also-current) a b)
(show 're-export (eq? next! advance!) (first '(1 2)))

;; The program's names and the libraries' private names do not meet.
(define count 'program)
(define secret 'program)
(define (helper . ignored) 'program)
(define (private x) 'program)
(define (char-upcase c) 'program)
(define (point? x) 'program)
(show 'private-procedure (bump! 10) count (helper))
(show 'private-macro (wrap secret) (let ((list 0)) (wrap list)) (private 1) (char-upcase #\a))
(define-getter get-secret)
(show 'generated-macro (get-secret))
(show 'record (point-x (make-point 4)) (point? 1))
;; Literals match by binding, whatever their spelling.
(show 'literals (choose with) (choose m:with) (choose else) (let ((with 1)) (choose with)))
(show 'own (own-length '(1)) (length '(1)) (own-if #t 1 2) (if #t 1 2))

(show 'cond-expand (third '(1 2 3)) found)
(show 'include second-value (twice 1) (shout))
(show 'declarations declared outer also-declared)

;; Libraries in files.
(show 'file (tally!))
(show 'file-client (tally-ten!))
(show 'file-macro (tally-by! 100))
(show 'file-found (cond-expand ((library (parts tally)) 'yes) (else 'no))
      (cond-expand ((library (parts absent)) 'yes) (else 'no)))
