;;; Four in a row, against a frog that looks seven moves ahead. This is the script of index.html:
;;;
;;;     ./ribbit examples/connect-four/game.scm -m -f+ js/browser -o examples/connect-four/game.js

(import (scheme base) (ribbit js))

;;; The rules. A place is a number, counted up each column in turn.

(define columns 7)
(define rows 6)
(define (place-at column row) (+ (* column rows) row))

;; Each place holds 0, or a player: 1 for you and -1 for the frog.
(define board (make-vector (* columns rows) 0))
(define heights (make-vector columns 0))

(define (up-to count)
  (do ((n (- count 1) (- n 1)) (all '() (cons n all))) ((< n 0) all)))

;; For each place, the lines of four that pass through it.
(define lines (make-vector (* columns rows) '()))

(define (add-line! column row across up)
  (when (and (< (+ column (* 3 across)) columns) (< -1 (+ row (* 3 up)) rows))
    (let ((line (map (lambda (n) (place-at (+ column (* n across)) (+ row (* n up)))) (up-to 4))))
      (for-each (lambda (place) (vector-set! lines place (cons line (vector-ref lines place)))) line))))

(do ((place 0 (+ place 1))) ((= place (* columns rows)))
  (for-each (lambda (across up) (add-line! (quotient place rows) (remainder place rows) across up))
            '(1 0 1 1)
            '(0 1 1 -1)))

(define (open? column) (< (vector-ref heights column) rows))

(define (drop! column player)
  (let ((place (place-at column (vector-ref heights column))))
    (vector-set! heights column (+ (vector-ref heights column) 1))
    (vector-set! board place player)
    place))

(define (lift! column place)
  (vector-set! heights column (- (vector-ref heights column) 1))
  (vector-set! board place 0))

(define (winning-line place)
  (let ((player (vector-ref board place)))
    (define (held? line)
      (or (null? line) (and (= (vector-ref board (car line)) player) (held? (cdr line)))))
    (let next ((rest (vector-ref lines place)))
      (and (pair? rest) (if (held? (car rest)) (car rest) (next (cdr rest)))))))

;;; The frog: alpha-beta search. A place is worth as much as it has lines.

(define worth (vector-map length lines))
(define middle-first '(3 2 4 1 5 0 6))
(define victory 1000)
(define positions 0)

;; Returns the best score that the player can force, kept between low and high, and its column.
(define (search player depth lead low high)
  (let next ((rest middle-first) (low low) (best #f))
    (cond ((or (null? rest) (>= low high)) (cons (if best low 0) best))
          ((open? (car rest))
           (let ((score (score-of (car rest) player depth lead low high)))
             (next (cdr rest) (max low score) (if (or (> score low) (not best)) (car rest) best))))
          (else (next (cdr rest) low best)))))

(define (score-of column player depth lead low high)
  (let* ((place (drop! column player))
         (lead (+ lead (vector-ref worth place)))
         (score (cond ((winning-line place) (+ victory depth))
                      ((= depth 1) lead)
                      (else (- (car (search (- player) (- depth 1) (- lead) (- high) (- low))))))))
    (set! positions (+ positions 1))
    (lift! column place)
    score))

(define (frog-move)
  (set! positions 0)
  (cdr (search -1 7 0 (* -2 victory) (* 2 victory))))

;;; The page

(define document (js-global "document"))
(define (by-id id) (js-call document "getElementById" id))
(define (say id text) (js-set! (by-id id) "textContent" text))

(define (add-child! parent tag)
  (js-call parent "appendChild" (js-call document "createElement" tag)))

;; A click settles the promise that the game is waiting for.
(define answer (lambda (choice) #f))
(define (next-choice) (js-await (js-new "Promise" (lambda (resolve) (set! answer resolve)))))
(define (on-click element choice) (js-call element "addEventListener" "click" (lambda () (answer choice))))

(define (pause milliseconds)
  (js-await (js-new "Promise" (lambda (resolve) (js-call (js-global) "setTimeout" resolve milliseconds)))))

(define discs (make-vector (* columns rows)))

(define (add-column! column)
  (let ((button (add-child! (by-id "board") "button")))
    (js-set! button "ariaLabel" (string-append "Column " (number->string (+ column 1))))
    (on-click button column)
    (for-each (lambda (row) (vector-set! discs (place-at column row) (add-child! button "span")))
              (up-to rows))))

(define (paint! place class) (js-call (js-get (vector-ref discs place) "classList") "add" class))

;;; A game reads from top to bottom, though it waits for clicks. They give a column, or #f for a new game.

(define (new-game)
  (vector-fill! board 0)
  (vector-fill! heights 0)
  (vector-for-each (lambda (disc) (js-set! disc "className" "")) discs)
  (say "effort" "You are yellow. Click a column.")
  (your-turn))

(define (your-turn)
  (say "status" "Your move")
  (let ((column (next-choice)))
    (cond ((not column) (new-game))
          ((open? column) (play column 1 "you" "You win!" frogs-turn))
          (else (your-turn)))))

(define (frogs-turn)
  (say "status" "The frog is thinking")
  (pause 300)
  (let ((column (frog-move)))
    (say "effort" (string-append "The frog looked at " (number->string positions) " positions."))
    (play column -1 "frog" "The frog wins" your-turn)))

(define (play column player class boast next-turn)
  (let* ((place (drop! column player)) (line (winning-line place)))
    (paint! place class)
    (cond (line (for-each (lambda (place) (paint! place "won")) line)
                (game-over boast))
          ((memv #t (map open? middle-first)) (next-turn))
          (else (game-over "A draw")))))

(define (game-over verdict)
  (say "status" verdict)
  (if (next-choice) (game-over verdict) (new-game)))

(for-each add-column! (up-to columns))
(on-click (by-id "again") #f)
(new-game)
