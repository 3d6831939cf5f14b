;; Looks at the first character of a symbol's name.
(define names (vector 'alpha-centauri 'betelgeuse '?pattern))
(define (work n count)
  (if (= n 0)
      count
      (work (- n 1)
            (if (char=? (string-ref (symbol->string (vector-ref names (remainder n 3))) 0) #\?)
                (+ count 1)
                count))))
(display (work 20000000 0))
(newline)
