;;; Section 6.10: apply, mapping, continuations, multiple values and dynamic-wind.
(import (scheme base) (scheme write))

(define (show . items) (write items) (newline))
(define notes '())
(define (note! x) (set! notes (cons x notes)) x)
(define (notes!) (let ((taken (reverse notes))) (set! notes '()) taken))
(define-syntax all
  (syntax-rules () ((_ form) (call-with-values (lambda () form) list))))
(define (note-all! . xs) (note! xs))
(define ring (list 10 20))
(set-cdr! (cdr ring) ring)

(show 'procedure? (map procedure? (list car (lambda () 1) apply 'car '(lambda () 1))) (call/cc procedure?))
(show 'apply (apply + '()) (apply list 1 2 '(3 4)) (apply list 1 '()) (apply apply list 1 '((2 3))))
(show 'apply-long (apply + (make-list 1000 2)) (apply map list '((1 2) (3 4) (5 6))))

;; Mapping stops with the shortest argument.
(show 'map (map - '()) (map - '(1 2)) (map + '(1 2 3) '(10 20)) (map list '(1) '(2 3) '(4 5)) (map + '() '(1)))
(show 'map-circular (map + '(1 2 3) ring) (map + ring '(1 2 3)))
(show 'vector-map (vector-map - #()) (vector-map - #(1 2)) (vector-map list #(1 2 3) #(4 5) #(6 7 8)))
(show 'string-map (string-map values "") (string-map (lambda (c) (if (char=? c #\e) #\o c)) "reed")
      (string-map (lambda (a b) (if (char<? a b) a b)) "azcz" "mmm"))
(show 'string-map-wide (string-length (string-map (lambda (c) #\x1F438) "ab")))
(for-each note! '(1 2 3))
(for-each note-all! '(a b c) ring '(x y z w))
(show 'for-each (notes!))
(vector-for-each note! #(1 2 3))
(vector-for-each note-all! #(a b c) #(x y))
(show 'vector-for-each (notes!))
(string-for-each note! "abc")
(string-for-each note-all! "ab" "xyz")
(show 'string-for-each (notes!))
;; A second return from a mapping leaves the first result alone.
(define (return-twice mapper data)
  (let ((k #f) (results '()))
    (let ((result (mapper (lambda (x) (call/cc (lambda (c) (when (memv x '(2 #\b)) (set! k c)) x))) data)))
      (set! results (cons result results))
      (if (null? (cdr results)) (k #\X) results))))
(show 'map-twice (return-twice map '(1 2 3)))
(show 'vector-map-twice (return-twice vector-map #(1 2 3)))
;; By the standard; MIT Scheme and Guile both differ: string-map makes the same promise.
(show 'string-map-twice (return-twice string-map "abc"))

;; Continuations.
(show 'escape (+ 1 (call-with-current-continuation (lambda (k) (* 100 (k 2))))) (call/cc (lambda (k) 4)))
(show 'escape-loop (call/cc (lambda (k) (for-each (lambda (x) (when (even? x) (k x))) '(1 3 6 8)) #f)))
(show 'applied (call/cc (lambda (k) (apply k '(5)))) ((call/cc call/cc) (lambda (x) 6)))
;; Assignments are not undone by a continuation.
(show 'again (let ((n 0)) (let ((k (call/cc values))) (set! n (+ n 1)) (if (< n 4) (k k) n))))
(define (make-walker tree)
  (define return #f)
  (define (walk t)
    (cond ((pair? t) (walk (car t)) (walk (cdr t)))
          ((not (null? t)) (call/cc (lambda (k) (set! resume k) (return t))))))
  (define resume (lambda (ignored) (walk tree) (return 'end)))
  (lambda () (call/cc (lambda (k) (set! return k) (resume #f)))))
(let ((next (make-walker '((a (b)) () c))))
  (do ((i 0 (+ i 1))) ((= i 4) (show 'generator (notes!))) (note! (next))))

;; Multiple values.
(show 'values (all (values)) (all (values 1)) (all 2) (all (values 1 '(2) 3)) (+ 1 (values 2)))
(show 'primitives (call-with-values + list) (call-with-values values list) (all (apply values '(1 2))))
(show 'continuation-values (all (call/cc (lambda (k) (k 1 2)))) (all (call/cc (lambda (k) (k)))))
(show 'through (all (call/cc (lambda (k) (values 1 2)))) (all (call-with-values (lambda () (values 1 2)) values)))

;; dynamic-wind
(define (wind name thunk)
  (dynamic-wind (lambda () (note! (list 'in name))) thunk (lambda () (note! (list 'out name)))))
(show 'wind-values (all (dynamic-wind values (lambda () (values 1 2)) (lambda () (values 3 4 5)))))
(wind 'a (lambda () (wind 'b (lambda () (note! 'body)))))
(show 'wind (notes!))
(show 'wind-escape-values (all (call/cc (lambda (k) (wind 'a (lambda () (wind 'b (lambda () (k 1 2)))))))))
(show 'wind-escape (notes!))
(wind 'a (lambda () (call/cc (lambda (k) (k 0))) (note! 'still-in)))
(show 'wind-inside (notes!))
(let ((k #f) (turns 0))
  (wind 'a (lambda () (wind 'b (lambda () (note! (call/cc (lambda (c) (set! k c) 'first)))))))
  (set! turns (+ turns 1))
  (if (< turns 2) (k 'second) (show 'wind-reentry (notes!))))
;; A jump between two branches leaves their common part alone.
(let ((k #f))
  (wind 'common
        (lambda ()
          (when (wind 'a (lambda () (call/cc (lambda (c) (set! k c) #t))))
            (wind 'b (lambda () (wind 'c (lambda () (k #f))))))))
  (show 'wind-sideways (notes!)))
;; Two extents with the same thunks are still two extents.
(let ((k #f) (in (lambda () (note! 'in))) (out (lambda () (note! 'out))))
  (when (dynamic-wind in (lambda () (call/cc (lambda (c) (set! k c) #t))) out)
    (dynamic-wind in (lambda () (k #f)) out))
  (show 'wind-same-thunks (notes!)))
