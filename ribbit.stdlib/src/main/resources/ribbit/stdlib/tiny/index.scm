;;; The tiny build: the paper's library. It checks nothing, and is written for few bytes.
;;;
;;; Start with common/forms.scm, whose few macros every file uses, and then read the files in the
;;; order below from types.scm on. The last of them has all that touches the machine: calls,
;;; continuations, the list of symbols, and `host-read` and its kin.

;; Exports what R4RS does not call essential.
(define-syntax export-optional
  (syntax-rules ()
    ((_ name ...) (cond-expand (essential-only (##provide name ...)) (else (export name ...))))))

;; The REPL leaves out what is not in R4RS.
(define-syntax export-for-scripts
  (syntax-rules ()
    ((_ name ...) (##provide name ...))))

;; How the predicates of types.scm look at a tag.
(cond-expand (optimize/smallest (##include "tag-tests.scm"))
             (else (##include "../common/machine/tag-tests.scm")))

(##include "../common/types.scm")
(##include "../common/pairs.scm")
(##include "../common/lists.scm")
(##include "../common/control.scm")
(##include "lists.scm")
(##include "../common/orders.scm")
(##include "../common/numbers.scm")
(##include "numbers.scm")
(##include "../common/characters.scm")
(##include "characters.scm")
(##include "vectors.scm")
(##include "strings.scm")
(##include "../common/symbols.scm")
(##include "symbols.scm")
(##include "../common/ports.scm")
(##include "ports.scm")
(##include "write.scm")
(##include "read.scm")
(##include "derived.scm")
(##include "eval.scm")
(##include "scripts.scm")
(##include "../common/machine/index.scm")

;;; These replace some of the definitions above.

(cond-expand (essential-only (##include "essential.scm")))

(for-speed (##include "quick.scm")
           (##include "../common/roots.scm"))

(##include "../common/machine/list-primitives.scm")

;; A program that calls primitives itself may look inside a vector, and expects a list there.
(cond-expand ((and (primitive ##make-array) (not optimize/smallest) (not foreign))
              (##include "arrays.scm")))

(cond-expand ((not (or optimize/smallest essential-only)) (##include "reasons.scm")))
