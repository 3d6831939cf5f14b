;;; Quicker and longer versions of the procedures that programs spend their time in.

(define (equivalent? a b)
  (or (same? a b)
      (and (char? a) (char? b) (same? (char->integer a) (char->integer b)))))

;; Returns a procedure that uses `by-identity` for the keys that allow it.
(define (split-by-key by-identity walk matches?)
  (lambda (key items)
    (if (has-identity? key) (by-identity key items) (walk matches? key items))))

(define memv (split-by-key search-same search eqv?))
(define member (split-by-key search-same search equal?))
(define assv (split-by-key find-same find eqv?))
(define assoc (split-by-key find-same find equal?))

(define-inline (find-symbol name symbols) (find-by-length name symbols))

(define (find-by-length name symbols)
  (and (pair? symbols)
       (if (and (same? (string-length name) (string-length (symbol-name (car symbols))))
                (equal? name (symbol-name (car symbols))))
           (car symbols)
           (find-by-length name (cdr symbols)))))

;; A procedure of any number of arguments, which answers two of them at once.
(define-syntax mostly-binary
  (syntax-rules ()
    ((_ general (a b) binary)
     (let ((for-others general))
       (lambda arguments
         (if (has-two? arguments)
             (let ((a (car arguments)) (b (cadr arguments))) binary)
             (apply-list for-others arguments)))))))

(define = (mostly-binary (comparison integer-order equal #t) (a b) (same? a b)))
(define < (mostly-binary (comparison integer-order less #t) (a b) (##< a b)))
(define > (mostly-binary (comparison integer-order greater #t) (a b) (##< b a)))
(define + (mostly-binary (folding ##+ 0) (a b) (##+ a b)))
(define - (mostly-binary (folding ##- 0) (a b) (##- a b)))

(define-comparison-shortcuts begin = < > <= >=)
(define-folding + ##+ (##+ 0))
(define-folding - ##- (##- 0))

(define (char-upcase character)
  (if (and (< (- (code #\a) 1) (char->integer character)) (< (char->integer character) (+ (code #\z) 1)))
      (integer->char (- (char->integer character) case-distance))
      character))

(##include "../common/machine/recode.scm")

(define (list->string characters) (codes->string (characters->codes characters)))
(define (string->list text) (codes->characters (string-codes text)))

(define (substring text start end)
  (codes->string (take (list-tail (string-codes text) start) (- end start))))

(define (exact-string-order a b)
  (codes-order (string-codes a) (string-codes b)))

(define-shortcuts string=? ((a b) (same? (exact-string-order a b) equal)))
(define-shortcuts string<? ((a b) (same? (exact-string-order a b) less)))
(define-shortcuts string>? ((a b) (same? (exact-string-order a b) greater)))

(define (codes-order left right)
  (cond ((null? left) (if (null? right) equal less))
        ((null? right) greater)
        ((same? (car left) (car right)) (codes-order (cdr left) (cdr right)))
        (else (integer-order (car left) (car right)))))
