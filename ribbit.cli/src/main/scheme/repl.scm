;;; What `ribbit repl` runs when it has no options. The first word of its command line is the file to
;;; load, if there is one.

(let ((name (car (command-line))))
  (repl (and (not (string=? name "repl")) name)))
