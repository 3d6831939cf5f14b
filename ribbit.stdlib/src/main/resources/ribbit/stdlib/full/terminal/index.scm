;;; The REPL on a terminal, and its line editor. Text here is a list of codes.

(##include "width-tables.scm")
(##include "screen.scm")
(##include "brackets.scm")
(##include "text.scm")
(##include "history.scm")
(##include "completion.scm")
(##include "keys.scm")
(##include "session.scm")
