;;; Ribbit's own forms and procedures. Names that start with ## need no import.

(define-library (ribbit)
  (import (##core))
  (export define-expander define-feature define-macro define-primitive export gensym if-feature repl
          transcript-off transcript-on use-feature))
