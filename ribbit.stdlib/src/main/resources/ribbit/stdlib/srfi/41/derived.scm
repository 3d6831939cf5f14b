;;; The derived procedures. Each checks its arguments at once, and leaves the work to a loop that trusts them.

;; The stream that `expression` will give from the first cell of `source`, or the empty one if that is empty.
(define-syntax lazily-with-cell
  (syntax-rules ()
    ((_ (cell source) expression)
     (lazily (let ((cell (cell-of source)))
               (if (null? cell) stream-null expression))))))

;;; Making streams

(define (list->stream items)
  (items-then (a-list items 'list->stream) '()))

;; After the items come those of `cycle`, over and over.
(define (items-then items cycle)
  (lazily (cond ((pair? items) (make-stream-pair (known (car items)) (items-then (cdr items) cycle)))
                ((pair? cycle) (items-then cycle cycle))
                (else stream-null))))

;; Unlike make-promise, this also wraps a promise.
(define (known value) (delay value))

(define (stream-constant . items) (items-then items items))

(define (port->stream (port (current-input-port)))
  (if (not (input-port? port)) (expected "an input port" port 'port->stream))
  (characters-of port))

(define (characters-of port)
  (lazily (let ((character (read-char port)))
            (if (eof-object? character)
                stream-null
                (make-stream-pair (known character) (characters-of port))))))

(define (stream-iterate successor base)
  (iterating (a-procedure successor 'stream-iterate) base))

(define (iterating successor base)
  (make-stream-pair (known base) (lazily (iterating successor (successor base)))))

(define (stream-from first (step 1))
  (a-number step 'stream-from)
  (iterating (lambda (number) (+ number step)) (a-number first 'stream-from)))

(define (stream-range first past (step absent))
  (a-real first 'stream-range)
  (a-real past 'stream-range)
  (ranging first past (cond ((not (eq? step absent)) (a-real step 'stream-range))
                            ((< first past) 1)
                            (else -1))))

(define (ranging first past step)
  (if (if (< 0 step) (< first past) (< past first))
      (make-stream-pair (known first) (lazily (ranging (+ first step) past step)))
      stream-null))

(define (stream-unfold mapper continue? successor base)
  (each-of a-procedure (list mapper continue? successor) 'stream-unfold)
  (lazily (unfolding mapper continue? successor base)))

(define (unfolding mapper continue? successor base)
  (if (continue? base)
      (make-stream-pair (delay (mapper base)) (lazily (unfolding mapper continue? successor (successor base))))
      stream-null))

;; The first round is run at once, since it tells how many streams there are.
(define (stream-unfolds generator seed)
  (let ((rounds (generating (a-procedure generator 'stream-unfolds) seed)))
    (do ((index (- (length (element-of (cell-of rounds))) 1) (- index 1))
         (streams '() (cons (selecting index rounds) streams)))
        ((< index 0) (apply values streams)))))

(define (generating generator seed)
  (lazily (let-values (((next . results) (generator seed)))
            (make-stream-pair (known results) (generating generator next)))))

(define (selecting index rounds)
  (lazily-with-cell (cell rounds)
    (let* ((results (element-of cell))
           (result (if (< index (length results))
                       (list-ref results index)
                       (expected "a result for each stream" results 'stream-unfolds))))
      (cond ((not result) (selecting index (cdr cell)))
            ((null? result) stream-null)
            ((and (pair? result) (null? (cdr result)))
             (make-stream-pair (known (car result)) (selecting index (cdr cell))))
            (else (expected "(VALUE), #f or ()" result 'stream-unfolds))))))

;;; Parts of a stream

(define (stream-take count source)
  (taking (a-count count 'stream-take) (a-stream source 'stream-take)))

(define (taking count source)
  (if (= count 0)
      stream-null
      (lazily-with-cell (cell source)
        (make-stream-pair (car cell) (taking (- count 1) (cdr cell))))))

(define (stream-drop count source)
  (dropping (a-count count 'stream-drop) (a-stream source 'stream-drop)))

(define (dropping count source)
  (if (= count 0)
      source
      (lazily-with-cell (cell source)
        (dropping (- count 1) (cdr cell)))))

(define (stream-take-while wanted? source)
  (taking-while (a-procedure wanted? 'stream-take-while) (a-stream source 'stream-take-while)))

(define (taking-while wanted? source)
  (lazily-with-cell (cell source)
    (if (wanted? (element-of cell))
        (make-stream-pair (car cell) (taking-while wanted? (cdr cell)))
        stream-null)))

(define (stream-drop-while unwanted? source)
  (dropping-while (a-procedure unwanted? 'stream-drop-while) (a-stream source 'stream-drop-while)))

(define (dropping-while unwanted? source)
  (lazily-with-cell (cell source)
    (if (unwanted? (element-of cell)) (dropping-while unwanted? (cdr cell)) source)))

(define (filtering wanted? source)
  (lazily-with-cell (cell source)
    (if (wanted? (element-of cell))
        (make-stream-pair (car cell) (filtering wanted? (cdr cell)))
        (filtering wanted? (cdr cell)))))

;;; Combining streams

(define (appending front back)
  (lazily (let ((cell (cell-of front)))
            (if (null? cell) back (make-stream-pair (car cell) (appending (cdr cell) back))))))

(define (appending-all sources)
  (cond ((null? sources) stream-null)
        ((null? (cdr sources)) (car sources))
        (else (let ((others (cdr sources)))
                (appending (car sources) (lazily (appending-all others)))))))

(define (stream-concat sources)
  (fold-right-lazily append-checked stream-null (a-stream sources 'stream-concat)))

(define (append-checked front back)
  (appending (a-stream front 'stream-concat) back))

(define (mapping procedure source)
  (lazily-with-cell (cell source)
    (let ((element (car cell)))
      (make-stream-pair (delay (procedure (force element))) (mapping procedure (cdr cell))))))

(define (stream-zip source . others)
  (let ((sources (cons source others)))
    (each-of a-stream sources 'stream-zip)
    (zipping sources)))

(define (zipping sources)
  (lazily (if (any-empty? sources)
              stream-null
              (let* ((cells (map cell-of sources))
                     (elements (map car cells)))
                (make-stream-pair (delay (map force elements)) (zipping (map cdr cells)))))))

(define (any-empty? sources)
  (and (pair? sources) (or (null? (cell-of (car sources))) (any-empty? (cdr sources)))))

;;; Folding

(define (stream-scan combine base source)
  (scanning (a-procedure combine 'stream-scan) base (a-stream source 'stream-scan)))

(define (scanning combine base source)
  (make-stream-pair (known base)
                    (lazily-with-cell (cell source)
                      (scanning combine (combine base (element-of cell)) (cdr cell)))))

;; `combine` gets the promise of each element.
(define (fold-promises combine result source)
  (let ((cell (cell-of source)))
    (if (null? cell) result (fold-promises combine (combine result (car cell)) (cdr cell)))))

(define (stream-fold combine base source)
  (fold-promises (forcing (a-procedure combine 'stream-fold)) base (a-stream source 'stream-fold)))

(define (forcing combine)
  (lambda (result element) (combine result (force element))))

(define (stream-length source)
  (fold-promises one-more 0 (a-stream source 'stream-length)))

(define (one-more count element) (+ count 1))

(define (stream-reverse source)
  (a-stream source 'stream-reverse)
  (lazily (fold-promises (lambda (rest element) (make-stream-pair element rest)) stream-null source)))
