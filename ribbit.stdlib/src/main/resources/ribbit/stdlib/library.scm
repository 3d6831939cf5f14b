;;; The library comes in two builds. Each lists its own files, and those of common/ that it uses.
;;;
;;; The library has a scope of its own. `export` offers names to programs and to eval, and
;;; `##provide` to programs alone. A definition that nothing reaches is left out, so none may have
;;; an effect. A later definition of a name takes the place of an earlier one.

(##include "common/forms.scm")

(cond-expand (checked (##include "full/index.scm"))
             (else (##include "tiny/index.scm")))
