;;; The text that is being edited, and the changes that keys make to it.

;; What stands before the cursor, backwards, and what stands after it.
(define before '())
(define after '())

(define prompt (codes-of "> "))

;; The text that was last killed, and the earlier states of the text.
(define killed '())
(define undo-states '())

(define (whole-text) (append-two (reverse before) after))

(define (set-text! text)
  (set! before (reverse text))
  (set! after '()))

(define (redraw!)
  (let* ((text (reverse before))
         (cursor (count-items text)))
    (set! marked-index
          (and (pair? before)
               (is-closer? (car before))
               (begin (scan-text! text) closed-bracket)
               (- cursor (count-items closed-bracket))))
    (draw-rows! prompt (append-two text after) cursor screen-height)))

;; Leaves all of the text on the screen, and the cursor below it.
(define (leave-text! ending)
  (let ((text (append-two (whole-text) ending)))
    (set! marked-index #f)
    (draw-rows! prompt text (count-items text) largest-count)
    (end-line screen)
    (begin-drawing!)))

(define (insert! codes)
  (set! before (append-two (reverse codes) before)))

;;; A motion takes the codes on one side of the cursor, and returns a tail of them.

(define (is-combining? number) (zero? (width-of number)))

(define (character-back codes)
  (let ((base (skip-while is-combining? codes)))
    (if (pair? base) (cdr base) base)))

(define (character-on codes)
  (if (pair? codes) (skip-while is-combining? (cdr codes)) codes))

(define (word-away codes)
  (skip-while is-in-name? (skip-while (lambda (number) (not (is-in-name? number))) codes)))

(define (line-away codes) (skip-while is-in-line? codes))

;; At the end of a line, it takes the line feed.
(define (line-or-end-away codes)
  (if (same? (line-away codes) codes) (character-on codes) (line-away codes)))

(define (cut-back! motion)
  (let* ((rest (motion before))
         (cut (reverse (up-to rest before))))
    (set! before rest)
    cut))

(define (cut-on! motion)
  (let* ((rest (motion after))
         (cut (up-to rest after)))
    (set! after rest)
    cut))

(define (move-back! motion) (set! after (append-two (cut-back! motion) after)))
(define (move-on! motion) (insert! (cut-on! motion)))

(define (kill! codes)
  (if (pair? codes) (set! killed codes)))

(define (transpose!)
  (if (null? after) (move-back! character-back))
  (let ((first (cut-back! character-back)))
    (move-on! character-on)
    (insert! first)))

;; Moves to the same column of the line above or below, and says whether there is one.
(define (change-line! is-up)
  (and (pair? (line-away (if is-up before after)))
       (let ((column (total-width (this-line before))))
         (if is-up
             (move-back! (lambda (codes) (line-away (cdr (line-away codes)))))
             (move-on! (lambda (codes) (cdr (line-away codes)))))
         (let next ()
           (if (and (pair? (this-line after)) (< (total-width (this-line before)) column))
               (begin (move-on! character-on) (next))))
         #t)))

(define (indent!)
  (cut-back! line-away)
  (cut-on! (lambda (codes) (skip-while is-space? codes)))
  (insert! (repeat (code #\space) (indentation-after (reverse before)))))

(define (break-line!)
  (scan-text! (reverse before))
  (insert! (codes-of "\n"))
  (if (not is-in-text) (indent!)))

(define (note-state!)
  (if (not (and (pair? undo-states) (equal? (cdar undo-states) (whole-text))))
      (set! undo-states (cons (cons (count-items before) (whole-text)) undo-states))))

(define (undo!)
  (note-state!)
  (if (pair? (cdr undo-states))
      (let ((state (cadr undo-states)))
        (set! undo-states (cdr undo-states))
        (set! before (reverse (take (cdr state) (car state))))
        (set! after (list-tail (cdr state) (car state))))))
