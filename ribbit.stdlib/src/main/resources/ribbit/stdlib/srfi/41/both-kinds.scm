;;; The procedures that (ribbit sicp) exports too. They also take the streams of SICP: (), or a pair of an element
;;; and the promise of the rest. Given any such stream, one that makes a stream makes that kind, as the book does.

(define (sicp-pair? value)
  (and (pair? value) (promise? (cdr value))))

(define (stream-pair? value)
  (if (stream? value) (pair? (cell-of value)) (sicp-pair? value)))

(define (stream-null? value)
  (null? (if (stream? value) (cell-of value) value)))

(define (either-kind value who)
  (if (or (stream? value) (null? value) (sicp-pair? value)) value (expected "a stream" value who)))

(define (has-ended? source who)
  (stream-null? (either-kind source who)))

(define (any-ended? sources who)
  (and (pair? sources) (or (has-ended? (car sources) who) (any-ended? (cdr sources) who))))

(define (all-srfi-streams? sources)
  (or (null? sources) (and (stream? (car sources)) (all-srfi-streams? (cdr sources)))))

;; These two rely on a stream that is not empty.
(define (head source)
  (if (stream? source) (element-of (cell-of source)) (car source)))

(define (tail source)
  (if (stream? source) (cdr (cell-of source)) (force (cdr source))))

(define (a-stream-pair value who)
  (if (stream-pair? value) value (expected "a stream that is not empty" value who)))

(define (stream-car source) (head (a-stream-pair source 'stream-car)))
(define (stream-cdr source) (tail (a-stream-pair source 'stream-cdr)))

;;; Using the elements

(define (stream-ref source index)
  (element-after (a-count index 'stream-ref) source index))

(define (element-after count source index)
  (cond ((has-ended? source 'stream-ref) (expected "an index within the stream" index 'stream-ref))
        ((= count 0) (head source))
        (else (element-after (- count 1) (tail source) index))))

;; The count comes first in SRFI 41, and last in MIT Scheme.
(define (stream->list first (second absent))
  (cond ((eq? second absent) (gather #f first '()))
        ((number? first) (gather-at-most first second))
        (else (gather-at-most second first))))

(define (gather-at-most count source)
  (either-kind source 'stream->list)
  (if (= (a-count count 'stream->list) 0) '() (gather count source '())))

;; Forces nothing past the last element that it takes. A count of #f is no limit.
(define (gather count source elements)
  (if (has-ended? source 'stream->list)
      (reverse elements)
      (let ((elements (cons (head source) elements)))
        (if (eqv? count 1)
            (reverse elements)
            (gather (and count (- count 1)) (tail source) elements)))))

(define (stream-for-each procedure source . others)
  (a-procedure procedure 'stream-for-each)
  (if (null? others)
      (visit procedure source)
      (begin (each-of either-kind others 'stream-for-each)
             (visit-all procedure (cons source others)))))

(define (visit procedure source)
  (if (has-ended? source 'stream-for-each)
      (result-of-visit source)
      (begin (procedure (head source))
             (visit procedure (tail source)))))

(define (visit-all procedure sources)
  (if (any-ended? sources 'stream-for-each)
      (result-of-visit (car sources))
      (begin (apply procedure (map head sources))
             (visit-all procedure (map tail sources)))))

(define (result-of-visit source)
  (if (not (stream? source)) 'done))

;;; Making streams

(define (stream-map procedure source . others)
  (a-procedure procedure 'stream-map)
  (if (null? others)
      (if (stream? source) (mapping procedure source) (sicp-map procedure source))
      (let ((sources (cons source others)))
        (each-of either-kind sources 'stream-map)
        (if (all-srfi-streams? sources)
            (mapping (spreading procedure) (zipping sources))
            (sicp-map-all procedure sources)))))

(define (spreading procedure)
  (lambda (elements) (apply procedure elements)))

(define (sicp-map procedure source)
  (if (has-ended? source 'stream-map)
      '()
      (cons (procedure (head source)) (delay (sicp-map procedure (tail source))))))

(define (sicp-map-all procedure sources)
  (if (any-ended? sources 'stream-map)
      '()
      (cons (apply procedure (map head sources)) (delay (sicp-map-all procedure (map tail sources))))))

(define (stream-filter wanted? source)
  (a-procedure wanted? 'stream-filter)
  (if (stream? source) (filtering wanted? source) (sicp-filter wanted? source)))

(define (sicp-filter wanted? source)
  (cond ((has-ended? source 'stream-filter) '())
        ((wanted? (head source)) (cons (head source) (delay (sicp-filter wanted? (tail source)))))
        (else (sicp-filter wanted? (tail source)))))

(define (stream-append . sources)
  (each-of either-kind sources 'stream-append)
  (if (all-srfi-streams? sources)
      (appending-all sources)
      (sicp-append (car sources) (cdr sources))))

(define (sicp-append source others)
  (cond ((and (null? others) (not (stream? source))) source)
        ((not (has-ended? source 'stream-append)) (cons (head source) (delay (sicp-append (tail source) others))))
        ((null? others) '())
        (else (sicp-append (car others) (cdr others)))))
