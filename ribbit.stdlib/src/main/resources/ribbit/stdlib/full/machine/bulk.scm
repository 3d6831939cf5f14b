;;; Work on many elements at once, which a host may have primitives for.

(for-speed-with ##copy-elements!
  (define-as-primitive (copy-elements! target source offset) ##copy-elements!))

(for-speed-with ##compare-sequences
  (define-as-primitive (compare-text a b) ##compare-sequences))

(for-speed-with ##parse-decimal
  (define-as-primitive (parse-decimal-digits codes) ##parse-decimal))

(for-speed-with ##prepend-digits
  (define-as-primitive (prepend-digits number radix codes) ##prepend-digits))

(for-speed-with ##skip-tagged
  (define-inline (skip-characters items) (##skip-tagged items (character-tag))))
