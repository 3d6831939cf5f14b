;;; A sequence as one object, which holds its tag, its length and its elements.

(define-as-primitive (make-sequence count fill tag) ##make-block)
(define-as-primitive (sequence-length sequence) ##block-length)
(define-as-primitive (element sequence index) ##block-ref)
(define-as-primitive (set-element! sequence index value) ##block-set!)
