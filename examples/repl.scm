;; A read-eval-print loop. In a web page it has every shipped library too.
(cond-expand (js/web (use-feature all-libraries)) (else))
(repl)
