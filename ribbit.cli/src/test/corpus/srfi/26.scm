;;; SRFI 26. The expected output is Guile's.
(import (scheme base) (scheme write) (srfi 26))

(define (show . items) (write items) (newline))

(show 'cut ((cut list)) ((cut list 1)) ((cut list <>) 1) ((cut list 1 <> 3 <>) 2 4) ((cut <> 1 2) +) ((cut <>) list))
(show 'cut-rest ((cut list <...>)) ((cut list <...>) 1 2) ((cut list 1 <> <...>) 2 3 4) ((cut <> <...>) + 1 2))
(show 'cute ((cute list)) ((cute list 1 <> 3 <>) 2 4) ((cute <> 1 2) +) ((cute list 1 <> <...>) 2 3 4))

(define count 0)
(define (next!) (set! count (+ count 1)) count)
(define (twice procedure) (let* ((before count) (a (procedure 'a)) (b (procedure 'b))) (list before a b)))
(show 'each-call (twice (cut list (next!) <>)))
(show 'once (twice (cute list (next!) <>)))
(show 'operator (let* ((operator +) (late (cut operator 5 <>)) (early (cute operator 5 <>)))
                  (set! operator -)
                  (list (late 1) (early 1))))

(show 'hygiene (let ((slot 1) (value 2) (others 3) (apply 4) (once 5))
                 (list ((cut list slot <> others apply once <...>) 'a 'b) ((cute list value <> slot) 'a))))
(show 'nested ((cut map (cut * 2 <>) <>) '(1 2)))
(show 'shadowed-slot (let ((<> 'bound)) ((cut list <>))))
