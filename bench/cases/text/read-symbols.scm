;; Reads a million symbols, no two the same.
(let next ((count 0))
  (if (eof-object? (read)) (display count) (next (+ count 1))))
