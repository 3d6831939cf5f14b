(import (scheme base) (scheme write) (ribbit python))

(define (show . values) (for-each write values) (newline))

(define builtins (python-import "builtins"))
(define json (python-import "json"))
(define math (python-import "math"))
(show (python-call (python-import "os.path") "join" "a" "b.txt") (python-get (python-import "os") "path" "sep"))
(show (python-call math "factorial" 20) (python-get math "pi") ((python-get builtins "int") "ff" 16))
(show (python-call "a,b" "split" ",") (python-call builtins "divmod" 7 2) (python-call "é" "encode"))

(define settings (python-dict "size" 3 "tags" '("x")))
(python-item-set! settings "none" python-none)
(python-call (python-item settings "tags") "append" "y")
(show (python-call json "dumps" settings (python-keywords "sort_keys" #t)))
(show settings (python-object? settings) (python->list settings) (python-call settings "get" "absent"))

(define space (python-call (python-import "types") "SimpleNamespace"))
(python-set! space "count" 5)
(show (python-get space "count"))
(show (python-call (python-call (python-get (python-import "datetime") "date") "fromordinal" 1) "isoformat"))
(show (python-call builtins "sorted" '("bb" "a" "ccc") (python-keywords "key" string-length "reverse" #t)))

(show (guard (e (#t (python-get (python-exception e) "pos"))) (python-call json "loads" "[1,")))
(show (guard (e (#t (error-object-message e))) (python-item settings "absent")))
(show (guard (e (#t (error-object-message e))) (python-import "no_such_module")))

;; Callbacks come from other threads while the program waits for them.
(define pool (python-call (python-import "concurrent.futures") "ThreadPoolExecutor" 3))
(show (python->list (python-call pool "map" (lambda (n) (* n n)) '(1 2 3 4))))
(show (guard (e ((symbol? e) e)) (python-call (python-call pool "submit" (lambda () (raise 'far))) "result")))

(display "Scheme, ")
(python-call builtins "print" "Python,")
(show 'Scheme)

(show (python-call json "dumps" (python-call builtins "dict" '((a . 1) (b . "x")))))
(show (python-object? (python-call-raw "a,b" "split" ",")) (python-call builtins "chr" #xdc80))
