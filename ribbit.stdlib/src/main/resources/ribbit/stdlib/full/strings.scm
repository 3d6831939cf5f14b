;;; Strings (R4RS 6.7). A string is a sequence of code points; see machine/index.scm.

(export make-string string string-length string-ref string-set! substring string-append
        string->list list->string string-copy string-fill!
        string=? string<? string>? string<=? string>=?
        string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?)

(define-inline (string-length text) (sequence-length text))
(define-inline (new-string count fill) (make-sequence count fill (string-tag)))

(define (codes->string codes)
  (list->sequence codes (string-tag)))

(define (list->string characters)
  (codes->string (characters->codes characters)))

(define (string-copy text)
  (substring text 0 (string-length text)))

;; Returns a string with the same contents that the program will not change.
(define-inline (snapshot text)
  (if-feature (or changing-strings foreign) (string-copy text) text))

;; The type of a string that a procedure changes. If none does, symbols and ports share strings.
(define-inline (a-string-to-change value who)
  (begin (use-feature changing-strings)
         (a-string value who)))

;;; Orders

;; Extends an order on codes to strings.
(define (order-by order a b)
  (let next ((left (start-of a)) (right (start-of b)))
    (cond ((is-end? a left) (if (is-end? b right) equal less))
          ((is-end? b right) greater)
          (else (let ((outcome (order (element-at a left) (element-at b right))))
                  (if (same? outcome equal) (next (advance left) (advance right)) outcome))))))

;; Returns an integer with the sign of a - b, so to speak.
(define (compare-text a b)
  (- (order-by integer-order a b) equal))

(define (same-text? a b)
  (and (same? (string-length a) (string-length b)) (zero? (compare-text a b))))

(define (exact-string-order a b) (integer-order (compare-text a b) 0))
(define (folded-string-order a b) (order-by folded-order a b))

(define-comparisons exact-string-order string=? string<? string>? string<=? string>=?)
(define-comparisons folded-string-order
  string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?)

(define-shortcuts string=? ((a b) (same-text? a b)))
(define-shortcuts string<? ((a b) (negative? (compare-text a b))))
(define-shortcuts string>? ((a b) (positive? (compare-text a b))))
(define-shortcuts string<=? ((a b) (not (positive? (compare-text a b)))))
(define-shortcuts string>=? ((a b) (not (negative? (compare-text a b)))))

;;; The public procedures

(define-checked (string-copy (text a-string)))

(public (define-inline (string-length text)
          (if (string? text) (sequence-length text) (a-string text 'string-length))))

(define-checked (string->list (text a-string))
  (codes->characters (sequence->list text)))

(define-checked (string (characters a-character ...))
  (list->string characters))

(define-checked (list->string (characters a-list))
  (let ((others (skip-characters characters)))
    (if (pair? others) (a-character (car others) 'list->string)))
  (list->string characters))

(define (skip-characters items)
  (if (and (pair? items) (char? (car items))) (skip-characters (cdr items)) items))

(define-checked (make-string (count a-size) (fill a-character #\space))
  (new-string count (char->integer fill)))

(define (string-index text index who)
  (an-index index 0 (string-length (a-string text who)) who))

(define (checked-code text index)
  (element text (string-index text index 'string-ref)))

(public (define-inline (string-ref text index) (integer->char (checked-code text index))))

(define-checked (string-set! (text a-string-to-change) index (character a-character))
  (with-no-value (set-element! text (string-index text index 'string-set!) (char->integer character))))

(define-checked (string-fill! (text a-string-to-change) (character a-character))
  (fill-sequence! text (char->integer character)))

(define-checked (substring (text a-string) start end)
  (let ((limit (+ (string-length text) 1)))
    (if (not (and (within? end limit) (within? start (+ end 1))))
        (an-index end (an-index start 0 limit 'substring) limit 'substring))
    (substring text start end)))

(define-checked (string-append (texts a-string ...))
  (pieces->string (reverse texts)))

(public (define-shortcuts string-append
          ((a b) (join-two (a-string a 'string-append) (a-string b 'string-append)))
          ((a b c) (join-three (a-string a 'string-append)
                               (a-string b 'string-append)
                               (a-string c 'string-append)))))

(define-each-checked (string=? string<? string>? string<=? string>=?
                      string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?)
  (first a-string) (others a-string ...))

(define-binary-shortcuts a-string string=? string<? string>? string<=? string>=?)
