;; The rules of a shop. Java has put the variable `discount`.

(define (total prices)
  (* (apply + prices) (- 1 discount)))

(define (label name)
  (java-static "org.apache.commons.lang3.StringUtils" 'capitalize name))
