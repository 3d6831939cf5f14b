;; Reads one list of a million integers.
(display (length (read)))
