;;; Between code points and the bytes of UTF-8.

;; Reads one character's code. Gives #f for the longest start of a sequence that proves invalid.
;; The second byte's bounds rule out overlong forms, surrogates, and codes that are too large.
(define (decode port)
  (use-feature wide-text)
  (let ((lead (read-byte port)))
    (cond ((or (null? lead) (< lead #x80)) lead)
          ((or (< lead #xc2) (< #xf4 lead)) #f)
          ((< lead #xe0) (decode-rest (- lead #xc0) 1 #x80 #xbf port))
          ((< lead #xf0)
           (decode-rest (- lead #xe0) 2 (if (same? lead #xe0) #xa0 #x80) (if (same? lead #xed) #x9f #xbf)
                        port))
          (else
           (decode-rest (- lead #xf0) 3 (if (same? lead #xf0) #x90 #x80) (if (same? lead #xf4) #x8f #xbf)
                        port)))))

(define (decode-rest number count least most port)
  (if (zero? count)
      number
      (let ((byte (read-byte port)))
        (if (or (null? byte) (< byte least) (< most byte))
            (begin (unread-byte byte port) #f)
            (decode-rest (+ (* number 64) (- byte #x80)) (- count 1) #x80 #xbf port)))))

;; Says whether `decode` needs no more than these bytes. It puts back an end that it runs into.
(define (starts-with-code? bytes)
  (and (pair? bytes)
       (or (memq '() bytes)
           (let ((trial (bytes->port bytes)))
             (decode trial)
             (not (memq '() (port-bytes trial)))))))

(define (all-ascii? numbers)
  (or (null? numbers) (and (< (car numbers) #x80) (all-ascii? (cdr numbers)))))

(define (bytes->string bytes)
  (codes->string
   (if (all-ascii? bytes)
       bytes
       (let ((port (bytes->port bytes)))
         (let next ()
           (let ((number (next-decoded port)))
             (if (null? number) '() (cons number (next)))))))))

;; Puts the bytes of a code that is not ASCII before `bytes`. The first byte starts with `marker`,
;; and has `room` for the rest of the code; each further byte moves one bit from one to the other.
(define (prepend-utf-8 number bytes)
  (let next ((number number) (marker #xc0) (room 32) (bytes bytes))
    (let ((longer (cons (+ #x80 (small-remainder number 64)) bytes))
          (upper (quotient number 64)))
      (if (< upper room)
          (cons (+ marker upper) longer)
          (next upper (+ marker room) (quotient room 2) longer)))))

(define (codes->bytes codes)
  (cond ((null? codes) codes)
        ((< (car codes) #x80) (cons (car codes) (codes->bytes (cdr codes))))
        (else (prepend-utf-8 (car codes) (codes->bytes (cdr codes))))))

(define (string->bytes text)
  (codes->bytes (sequence->list text)))

;; The machine takes the names of symbols and files in this form.
(define (bytes->name bytes)
  (##rib bytes (count-items bytes) (string-tag)))
