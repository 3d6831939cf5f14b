;; Reads a million integers.
(let next ((count 0))
  (if (eof-object? (read)) (display count) (next (+ count 1))))
