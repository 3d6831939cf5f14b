;; Pushes a count whether or not the machine was built to take one.
(define-primitive (##apply procedure arguments)
  "() => {
     let count = 0, items = pop();
     applied = pop();
     for (; items !== NIL; items = items[1], count++) push(items[0]);
     push(count);
   }")
