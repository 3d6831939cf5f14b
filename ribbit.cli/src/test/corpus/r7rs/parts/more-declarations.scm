;;; Library declarations that follow those of declarations.scm.
(export also-declared)
(begin (define also-declared (list declared)))
