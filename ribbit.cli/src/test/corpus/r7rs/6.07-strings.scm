;;; Section 6.7: strings, with every optional range.
(import (scheme base) (scheme write))

(define (show . items) (write items) (newline))
(define (codes text) (map char->integer (string->list text)))
(define (after change!) (let ((s (string-copy "abcdef"))) (change! s) s))

(show 'string? (map string? (list "" "a" #\a 'a '(#\a) #(#\a))))
(show 'make-string (make-string 3 #\z) (make-string 0 #\z) (string-length (make-string 4)))
(show 'string (string) (string #\o #\k) (string-length "") (string-length "a\nb"))
(show 'string-ref (string-ref "reed" 0) (string-ref "reed" 3))
(show 'string-set! (after (lambda (s) (string-set! s 0 #\X) (string-set! s 5 #\Y))))

;; Comparison.
(show 'string=? (string=? "" "") (string=? "ab" "ab" "ab") (string=? "ab" "ab" "aB") (string=? "ab" "abc"))
(show 'string<? (string<? "" "a" "ab" "b") (string<? "a" "a") (string<? "a" "c" "b"))
(show 'string>? (string>? "b" "ab" "a" "") (string>? "a" "a") (string>? "c" "a" "b"))
(show 'string<=? (string<=? "a" "a" "b") (string<=? "ab" "a") (string<=? "a" "b" "a"))
(show 'string>=? (string>=? "b" "b" "a") (string>=? "a" "ab") (string>=? "b" "a" "b"))

;; Parts and wholes.
(show 'substring (substring "tadpole" 3 7) (substring "tadpole" 0 3) (substring "tad" 3 3) (substring "" 0 0))
(show 'string-append (string-append) (string-append "a") (string-append "a" "" "bc" "d"))
(show 'string->list (string->list "") (string->list "abc") (string->list "abc" 1) (string->list "abc" 1 2)
      (string->list "abc" 3))
(show 'list->string (list->string '()) (list->string '(#\u #\p)))
(show 'string-copy (string-copy "fern") (string-copy "fern" 1) (string-copy "fern" 1 3) (string-copy "fern" 4)
      (string-copy "fern" 2 2))
;; Results are newly allocated.
(show 'fresh (after (lambda (s) (string-set! (string-copy s) 0 #\X)))
      (after (lambda (s) (string-set! (string-append s) 0 #\X)))
      (after (lambda (s) (string-set! (string-append "" s) 0 #\X)))
      (after (lambda (s) (string-set! (substring s 0 6) 0 #\X))))

;; Filling.
(show 'fill (after (lambda (s) (string-fill! s #\-))))
(show 'fill-start (after (lambda (s) (string-fill! s #\- 4))) (after (lambda (s) (string-fill! s #\- 6))))
(show 'fill-range (after (lambda (s) (string-fill! s #\- 1 3))) (after (lambda (s) (string-fill! s #\- 2 2))))

;; Copying in place.
(show 'copy! (after (lambda (s) (string-copy! s 1 "XY"))) (after (lambda (s) (string-copy! s 4 "XY"))))
(show 'copy!-start (after (lambda (s) (string-copy! s 0 "WXYZ" 2))))
(show 'copy!-range (after (lambda (s) (string-copy! s 5 "WXYZ" 1 2))))
(show 'copy!-empty (after (lambda (s) (string-copy! s 6 ""))) (after (lambda (s) (string-copy! s 6 "XY" 2))))
(show 'overlap-up (after (lambda (s) (string-copy! s 2 s 0 4))))
(show 'overlap-down (after (lambda (s) (string-copy! s 0 s 2))))
(show 'overlap-same (after (lambda (s) (string-copy! s 0 s))))

;; An index counts characters, not bytes or UTF-16 units.
(define mixed "aé→🐸z")
(show 'length (string-length mixed) (char->integer (string-ref mixed 3)) (string-ref mixed 4))
(show 'wide-parts (codes (substring mixed 2 4)) (codes (string-copy mixed 3))
      (map char->integer (string->list mixed 1 3)))
(show 'wide-made (codes (make-string 2 #\x1F438)) (codes (string-append "a" (string #\x1F438) "é")))
;; Any character fits in any string.
(show 'widen-set (codes (after (lambda (s) (string-set! s 1 #\x1F438) (string-set! s 2 #\x3bb)))))
(show 'widen-fill (codes (after (lambda (s) (string-fill! s #\x2192 4)))))
(show 'widen-copy (codes (after (lambda (s) (string-copy! s 1 mixed)))))
(let ((s (string #\x1F438 #\b)))
  (string-set! s 0 #\a)
  (show 'narrow s (string=? s "ab") (equal? s "ab") (eq? (string->symbol s) 'ab)))
(show 'null (string-length "a\x0;b") (string=? "a\x0;b" "a\x0;c") (string=? "a\x0;" "a"))
(show 'not-normalized (string=? "\xE9;" "e\x301;") (string-length "e\x301;"))
