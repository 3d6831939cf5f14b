;; A read-eval-print loop with the whole library.
(repl)
