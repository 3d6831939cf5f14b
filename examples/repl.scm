;; A read-eval-print loop. It has every shipped library in a web page, or with -f+ all-libraries,
;; and with -g it shows the calls that led to an error.
(cond-expand (js/web (use-feature all-libraries)) (else))
(repl)
