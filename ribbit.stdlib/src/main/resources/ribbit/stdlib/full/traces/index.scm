;;; What -g adds. Some of these take the place of earlier definitions.

(##include "calls.scm")
(##include "report.scm")
(##include "eval.scm")
