;; Reads one list of a million symbols, strings, characters, integers and short lists.
(display (length (read)))
