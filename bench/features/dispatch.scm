;; Runs a stack machine and a tokeniser, which choose by case among symbols, numbers and characters. Prints 83501.
(define code
  '#(push 0 store 0 push 3000 store 1
     load 1 zero? branch 35 load 0 load 1 dup * push 7 remainder + store 0 load 1 push 1 negate + store 1 jump 8
     load 0 halt))

(define (execute code)
  (let ((memory (make-vector 2 0)))
    (let step ((at 0) (stack '()))
      (define (binary operation) (step (+ at 1) (cons (operation (cadr stack) (car stack)) (cddr stack))))
      (define (operand) (vector-ref code (+ at 1)))
      (case (vector-ref code at)
        ((halt) (car stack))
        ((nothing) (step (+ at 1) stack))
        ((drop) (step (+ at 1) (cdr stack)))
        ((dup) (step (+ at 1) (cons (car stack) stack)))
        ((-) (binary -))
        ((quotient) (binary quotient))
        ((remainder) (binary remainder))
        ((*) (binary *))
        ((+) (binary +))
        ((negate) (step (+ at 1) (cons (- (car stack)) (cdr stack))))
        ((zero?) (step (+ at 1) (cons (zero? (car stack)) (cdr stack))))
        ((jump) (step (operand) stack))
        ((branch) (step (if (car stack) (operand) (+ at 2)) (cdr stack)))
        ((store) (vector-set! memory (operand) (car stack)) (step (+ at 2) (cdr stack)))
        ((load) (step (+ at 2) (cons (vector-ref memory (operand)) stack)))
        ((push) (step (+ at 2) (cons (operand) stack)))
        (else (error "unknown instruction" at))))))

(define (kind-of character)
  (case character
    ((#\space #\newline #\tab) 0)
    ((#\( #\) #\[ #\] #\{ #\}) 1)
    ((#\0 #\1 #\2 #\3 #\4 #\5 #\6 #\7 #\8 #\9) 2)
    ((#\+ #\- #\* #\/ #\< #\> #\=) 3)
    ((#\, #\; #\.) 4)
    (else 5)))

(define (weight kind)
  (case kind ((0) 0) ((1) 7) ((2) 3) ((3) 11) ((4) 1) ((5) 2) (else 100)))

(define text (apply string-append (vector->list (make-vector 500 "for (i = 0; i < 1024; i++) { sum[i] = a * 3.5; }\n"))))

(define (run)
  (do ((i 0 (+ i 1)) (sum (execute code) (+ sum (weight (kind-of (string-ref text i))))))
      ((= i (string-length text)) sum)))
