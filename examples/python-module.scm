;;; Suggests which of its other arguments the first one was meant to be, with Python's difflib.
;;;
;;;   ribbit examples/python-module.scm -o suggest.py && python3 suggest.py lenght list length

(define-feature difflib (decl "import difflib"))

(define-primitive (close-matches word candidates)
  (use difflib python/convert)
  "lambda word, candidates: to_list([
       to_string(match)
       for match in difflib.get_close_matches(from_string(word), map(from_string, from_list(candidates)))
   ])")

(let ((words (cdr (command-line))))
  (if (null? words) (error "usage: suggest WORD CANDIDATE ..."))
  (for-each (lambda (match) (display match) (newline))
            (close-matches (car words) (cdr words))))
