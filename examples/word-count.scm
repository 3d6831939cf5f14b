;; Prints the twenty commonest words of standard input, in any alphabet.
;;
;;   ribbit examples/word-count.scm -x word-count
;;   ./word-count < README.md

(import (scheme base) (scheme char) (scheme write) (srfi 69) (srfi 95))

(define counts (make-hash-table))

(define (count! letters)
  (unless (null? letters)
    (hash-table-update!/default counts (list->string (reverse letters)) (lambda (count) (+ count 1)) 0)))

(let next ((letters '()))
  (let ((character (read-char)))
    (cond ((eof-object? character) (count! letters))
          ((char-alphabetic? character) (next (cons (char-foldcase character) letters)))
          (else (count! letters) (next '())))))

;; The sort is stable, so words that tie stay in the order of the alphabet.
(do ((entries (sort (sort (hash-table->alist counts) string<? car) > cdr) (cdr entries))
     (rank 0 (+ rank 1)))
    ((or (null? entries) (= rank 20)))
  (for-each display (list (cdar entries) " " (caar entries) "\n")))
