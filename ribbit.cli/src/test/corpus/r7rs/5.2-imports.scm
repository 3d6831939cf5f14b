;;; Section 5.2: import sets, alone and nested, over variables and keywords.
(define-library (pond life)
  (export frog toad newt both)
  (import (scheme base))
  (begin
    (define frog 'frog-value)
    (define toad 'toad-value)
    (define newt 'newt-value)
    (define-syntax both (syntax-rules () ((_ x) (cons x x))))))

(import (except (scheme base) square assoc when car cdr)
        (rename (only (scheme base) car cdr) (car cdr) (cdr car))
        (only (scheme base) list define)
        (prefix (scheme base) s:)
        (rename (only (scheme base) lambda else => ... _ unquote quasiquote)
                (lambda fn) (else otherwise) (=> then) (... etc) (_ any) (unquote uq) (quasiquote qq))
        (only (scheme write) write))
;; A program may have several import declarations.
(import (only (pond life) frog)
        (prefix (except (pond life) frog) p-)
        (prefix (prefix (only (pond life) newt) inner-) outer-)
        (rename (prefix (pond life) x-) (x-toad bufo) (x-both pair-up))
        (only (rename (prefix (except (pond life) both) y-) (y-newt triton)) triton)
        (prefix (rename (only (pond life) frog toad) (frog toad) (toad frog)) swapped-)
        (only (scheme char))
        (prefix (only (scheme char) char-upcase) c/))

(define (show . items) (write items) (newline))

(show 'only frog)
(show 'prefix-except p-toad p-newt (p-both 1))
(show 'prefix-twice outer-inner-newt)
(show 'rename-prefix bufo x-frog x-newt (pair-up 2))
(show 'four-deep triton)
;; Renamings happen all at once.
(show 'swap swapped-frog swapped-toad)
(show 'swap-standard (car '(1 . 2)) (cdr '(1 . 2)) (cadr '(1 2)) (map car '((1 . 2))))
(show 'standard-prefix (c/char-upcase #\q) (s:car '(1 2)) (s:square 4))
(show 'same-binding (eq? s:cons cons) (eq? s:car cdr))

;; A name that was left out is free for the program, and the library is not affected.
(define (square x) (list 'square x))
(define (assoc . ignored) 'mine)
(define (when a b) (list a b))
(define toad 'my-toad)
(define (char-upcase c) 'not-imported)
(show 'own-names (square 3) (assoc 1 '()) (when #f 2) toad (char-upcase #\a))
(show 'originals (s:square 3) (s:assoc 1 '((1 . 2))) p-toad (c/char-upcase #\a))

;; Keywords work under any name.
(s:define (s-style x) (s:let* ((y (s:+ x 1))) (s:if (s:odd? y) (s:quote odd) 'even)))
(show 'keywords (s-style 2) ((fn (a . b) b) 1 2))
(s:begin (s:define-values (v w) (values 1 2)) (s:define-record-type box (make-box x) box? (x unbox)))
(show 'definers v w (unbox (make-box 3)) (let () (s:define a 4) (s:begin (s:define b 5)) (+ a b)))
;; So does auxiliary syntax.
(show 'else (cond (#f 1) (otherwise 2)) (s:cond (#f 1) (else 3)) (case 1 ((2) 2) (s:else 4)))
(show 'arrow (cond (5 then list)) (case 6 (otherwise s:=> list)))
(show 'guard (guard (e (otherwise e)) (raise 'caught)))
(show 'unquote (qq (1 (uq (+ 1 1)) ,(+ 1 2) (s:unquote-splicing (list 4)))))
(s:define-syntax skip-two (s:syntax-rules () ((m any any x etc) (list x s:...))))
(show 'ellipsis (skip-two a b 1 2))
(define-syntax else? (syntax-rules (else) ((_ else) #t) ((_ x) #f)))
(show 'literal (else? else) (else? otherwise) (else? s:else) (else? then))
