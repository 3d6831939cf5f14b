;;; Reading and writing many characters at once, which a host may have primitives for.

;; A transcript must see each byte.
(define-inline (is-unwatched?) (if-feature transcript (not transcript) #t))

;; Says whether a port must see each byte, to follow the console's cursor or to copy it.
(define-inline (is-followed? port)
  (or (if-feature repl (port-note port) #f) (not (is-unwatched?))))

(for-speed-with ##write-ascii-fd
  (define (send-text text port)
    (if (is-followed? port) (send-each text port) (send-from 0 text port)))

  (define (send-from start text port)
    (let ((stop (##write-ascii-fd text start (port-handle port))))
      (cond ((not (is-end? text stop))
             (do ((bytes (prepend-utf-8 (element text stop) '()) (cdr bytes)))
                 ((null? bytes))
               (host-write (car bytes) (port-handle port)))
             (send-from (+ stop 1) text port))
            ((port-note port) (flush))))))

(define-inline (is-next-from-host? port)
  (and (null? (port-state port)) (reads-host? port) (is-unwatched?)))

(define-inline (is-next-from-text? port)
  (and (text-source? (port-note port)) (null? (port-state port))))

(for-speed-with ##read-ascii-fd
  (define line-buffer (new-string 256 0))

  (define (read-ahead pieces port)
    (cond ((is-next-from-host? port)
           (add-part line-buffer 0 (##read-ascii-fd line-buffer 0 (port-handle port)) pieces))
          ((is-next-from-text? port)
           (let* ((source (port-note port))
                  (start (source-cursor source)))
             (add-part (source-text source)
                       start
                       (set-source-cursor! source (end-of-line (source-text source) start))
                       pieces)))
          (else pieces)))

  (define (end-of-line text index)
    (if (or (is-end? text index) (< (element text index) (code #\space)))
        index
        (end-of-line text (+ index 1))))

  (define (add-part text start end pieces)
    (if (same? start end) pieces (cons (substring text start end) pieces))))

(for-speed-with ##read-run
  (define (byte-table translate)
    (do ((table (new-vector 256 #f))
         (byte 0 (+ byte 1)))
        ((same? byte #x80) table)
      (set-element! table byte (translate byte))))

  ;; It leaves out delimiters, the marks that start something else, and capitals, which may fold.
  (define token-table
    (byte-table (lambda (byte)
                  (and (< (code #\space) byte)
                       (not (memq byte (codes-of "()[]\";#'`,|")))
                       (same? byte (ascii-lower-case byte))
                       byte))))

  (define string-table
    (byte-table (lambda (byte) (and (not (memq byte (codes-of "\"|\\\r"))) byte))))

  (define (read-run table port)
    (if (is-next-from-host? port) (##read-run table (port-handle port)) '()))

  (define-inline (token-run port) (read-run token-table port))
  (define-inline (string-run port) (read-run string-table port))
  (define-inline (after-run run codes) (append-two run codes))

  ;; Most items are tokens, after the one blank that ended the last.
  (define (read-item port)
    (if (or (same? (port-state port) (code #\space)) (same? (port-state port) (code #\newline)))
        (set-port-state! port '()))
    (let ((run (token-run port)))
      (if (null? run)
          (read-any-item port)
          (let ((codes (finish-token run port)))
            (or (parse-decimal-digits codes) (token->datum codes port)))))))
