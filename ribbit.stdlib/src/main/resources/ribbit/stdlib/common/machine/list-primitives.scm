;;; Loops over lists that a host may have primitives for.

(for-speed-with ##length
  (define (list? value) (and (##length value) #t))
  (define (count-items items) (##length items)))

(for-speed-with ##append
  (define (append-two front back) (##append front back)))

(for-speed-with ##list-tail
  (define (list-tail items count) (##list-tail items count))
  (define (drop-pairs items count) (##list-tail items count)))

(for-speed-with ##take
  (define (take items count) (##take items count)))
