(import (scheme base) (scheme write) (ribbit js))

(define (show . values) (for-each write values) (newline))

(define path (js-import "node:path"))
(show (js-call path "join" "a" "b.txt") (js-get path "sep"))
(show (js-call (js-global "Math") "max" 1 2.5) (js-global "Math" "PI") ((js-global "parseInt") "ff" 16))
(show (js-call "a,b" "split" ",") (js-call 255 "toString" 16))

(define settings (js-object "size" 3 "tags" '("x")))
(js-set! settings "big" (expt 2 40))
(js-set! settings "none" js-null)
(js-call (js-get settings "tags") "push" "y")
(show (js-call (js-global "JSON") "stringify" settings))
(show (js->list (js-get settings "tags")) (js-get settings "absent") (eq? (js-get settings "tags") (js-get settings "tags")))

(define table (js-new "Map"))
(js-call table "set" "k" 1)
(show table (js-instance? table "Map") (js-object? table) (js-object? 1) (js->list table))
(show (js-call (js-global "Date") "UTC" 1970 0 2) (js-call '(3 1 2) "sort" (lambda (a b) (- b a))))

(show (guard (e (#t (js-get (js-exception e) "name"))) (js-call (js-global "JSON") "parse" "{")))
(show (guard (e (#t (error-object-message e))) (js-call table "nothing")))
(show (guard (e (#t (error-object-message e))) (js-get settings "absent" "more")))
(show (guard (e (#t (js-get (js-exception e) "name"))) (js-call 1 "toFixed" 200)))

(define (after milliseconds value)
  (js-new "Promise" (lambda (resolve) ((js-global "setTimeout") (lambda () (resolve value)) milliseconds))))

(show (js-await (after 5 '(1 2))) (js-await 3))
(show (guard (e (#t (error-object-message e)))
        (js-await (js-call (js-global "Promise") "reject" (js-new "Error" "refused")))))

;; A callback that waits gives a promise, and keeps its own parameters and handlers meanwhile.
(define name (make-parameter 'none))

(define (slowly own)
  (parameterize ((name own))
    (dynamic-wind (lambda () (display "in "))
                  (lambda () (js-await (after 5 0)) (name))
                  (lambda () (display "out ")))))

(define promises (js-call '("a" "b") "map" slowly))
(show (name))
(show (js-await (js-call (js-global "Promise") "all" promises)) (name))
(show (guard (e ((symbol? e) e))
        (js-await (car (js-call '(1) "map" (lambda (x) (js-await x) (raise 'late)))))))
(show (js-get (js-import "data:text/javascript,export const answer = 42") "answer"))

(show (js-call (js-call (js-global "Buffer") "from" "hi") "toString" "hex")
      (js-get (js-call-raw "a1" "match" (js-new "RegExp" "[0-9]")) "index"))
(show (js-call (js-global "JSON") "stringify" (js-call (js-global "Object") "fromEntries" '((a . 1) (b . "x")))))
