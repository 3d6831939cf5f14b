;;; Picks one file for each thing that hosts do in different ways. The files for one thing define
;;; the same names, and the rest of the library does not know which it got.

;;; Strings and vectors are sequences.
;;;
;;;   (make-sequence count fill tag), (list->sequence items tag)    the tag must be a constant
;;;   (sequence-length s), (element s index), (set-element! s index value)
;;;   (sequence->list s), (fill-sequence! s value)
;;;   (start-of s), (is-end? s cursor), (element-at s cursor), (advance cursor)    to walk one
;;;   (subsequence s start end tag), (overwrite! target at source)    the source must fit, and be another
;;;   (substring text start end), (join-two a b), (join-three a b c)
;;;   (pieces->string pieces)    from a list of strings and codes, the last first
;;;
;;; A primitive of the user's expects the documented rib, and so never gets a block.

(cond-expand
 ((not (primitive ##make-array))
  (##include "lists.scm"))
 ((and (primitive ##make-block) (not foreign))
  (##include "blocks.scm")
  (##include "../../common/machine/indexed.scm")
  (##include "indexed.scm"))
 (else
  (##include "../../common/machine/arrays.scm")
  (##include "../../common/machine/indexed.scm")
  (##include "indexed.scm")))

(cond-expand ((and (primitive ##make-array) (not optimize/smallest)) (##include "bulk.scm")))
;; A program's own primitives for single bytes must see them all.
(cond-expand
 ((and (primitive ##make-array) (primitive ##read-char-fd) (primitive ##write-char-fd)
       (not (or replaced/##read-char-fd replaced/##write-char-fd optimize/smallest)))
  (##include "bulk-ports.scm")))

(cond-expand ((and (primitive ##make-array) engine/direct) (##include "open-vectors.scm")))

(##include "../../common/machine/recode.scm")
(##include "../../common/machine/list-primitives.scm")

;;; The name of a symbol has a spelling.
;;;
;;;   (spelling-of symbol), (spelling->name spelling), (write-name symbol port)
;;;   (string->spelling text), (codes->spelling codes), (spelling->string spelling)
;;;   (hash-spelling spelling), (same-spelling? a b)
;;;
;;; The user's primitives and the machine's trace read a name as a list of bytes.

(cond-expand
 ((and (primitive ##make-array) (not (or foreign debug optimize/smallest)))
  (##include "names-strings.scm"))
 (else (##include "names-bytes.scm")))

;;; Integers of any size.
;;;
;;;   (big-add a b), big-subtract, big-multiply, big-quotient, big-remainder
;;;   (big-compare a b)    a small integer with the sign of a - b
;;;   (integer->codes number radix), (decimal-codes number)
;;;   (digits->integer sign digits)    for a literal, with the least significant digits first

(cond-expand
 ((primitive ##integer->codes)
  (##include "integers-host.scm"))
 ((and (primitive ##big-add) (not optimize/smallest))
  (##include "integers-ribs.scm")
  (##include "integers-primitives.scm"))
 (else
  (##include "integers-ribs.scm")
  (##include "integers-scheme.scm")))

(cond-expand ((primitive ##big-part) (##include "integers-large.scm")))

;;; (identity-of rib) is a small integer that stays with the rib, and that few others have.

(cond-expand ((primitive ##identity) (define-as-primitive (identity-of rib) ##identity))
             (else (define-inline (identity-of rib) 0)))

;;; Wrong calls are found by the machine, or else by the library.

(cond-expand ((primitive ##on-fault) (##include "calls-by-machine.scm"))
             ((not engine/direct) (##include "calls-by-library.scm")))

(cond-expand ((not (primitive ##apply)) (##include "calls-with-lists.scm")))

;;; A host that lacks part of the console.

(cond-expand ((not (primitive ##char-ready-fd?)) (define (code-ready? port) #t)))
(cond-expand ((not (primitive ##stderr-fd)) (define error-output console-output)))
