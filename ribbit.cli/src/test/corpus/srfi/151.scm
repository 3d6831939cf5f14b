;; SRFI 151. The expected output is Chez Scheme's, with Debian's chez-srfi, whose bits->vector fails and went by way of a list.
(import (scheme base) (scheme write) (srfi 151))

(define (show . items) (write items) (newline))
(define samples '(0 -1 37 -12 1073741823 -1073741824 4611686018427387904 -123456789012345678901234567890))
(define (each procedure) (map procedure samples))
(define (each-two procedure) (map procedure samples (append (cddr samples) '(5 98765432109876543210))))

(show (bitwise-and) (bitwise-ior) (bitwise-xor) (bitwise-eqv) (bitwise-and 7) (bitwise-xor 1 2 7) (bitwise-eqv 1 2 7))
(for-each (lambda (operation) (show (each-two operation)))
          (list bitwise-and bitwise-ior bitwise-xor bitwise-eqv bitwise-nand bitwise-nor bitwise-andc1 bitwise-andc2
                bitwise-orc1 bitwise-orc2 any-bit-set? every-bit-set? (lambda (a b) (bitwise-if #xff00ff a b))))
(show (each (lambda (n) (list (bitwise-and n -256) (bitwise-ior 3 n) (bitwise-xor n n 1) (bitwise-not n)))))
(for-each (lambda (operation) (show (each operation))) (list bitwise-not bit-count integer-length first-set-bit))
(for-each (lambda (count) (show (each (lambda (n) (arithmetic-shift n count))))) '(0 1 28 29 70 -1 -28 -29 -64 -100000))
(show (each (lambda (n) (list (arithmetic-shift n 0) (arithmetic-shift n 28) (arithmetic-shift n -28)))))

(show (each (lambda (n) (list (bit-set? 0 n) (bit-set? 62 n) (copy-bit 2 n #f) (copy-bit 40 n #t) (bit-swap 0 35 n)))))
(for-each (lambda (operation) (show (each (lambda (n) (list (operation n 2 6) (operation n 28 66))))))
          (list bit-field bit-field-any? bit-field-every? bit-field-clear bit-field-set bit-field-reverse
                (lambda (n start end) (bit-field-replace n 5 start end))
                (lambda (n start end) (bit-field-replace-same n #x5555555555 start end))
                (lambda (n start end) (bit-field-rotate n -3 start end))))
(show (bit-field 7 1 1) (bit-field-rotate 7 1 1 1))

(show (bits->list 0) (bits->list 6) (bits->list 6 5) (bits->vector 5) (bits->vector 1 2))
(show (list->bits '(#f #t #t)) (vector->bits '#(#t #f #t)) (bits) (bits #t #t) (list->bits (bits->list (expt 7 40))))
(show (bitwise-fold cons '() 11) (bitwise-unfold (lambda (i) (= i 10)) even? (lambda (i) (+ i 1)) 0))
(bitwise-for-each write 11)
(let* ((next (make-bitwise-generator -6)) (a (next)) (b (next)) (c (next)) (d (next)))
  (show a b c d (next)))
