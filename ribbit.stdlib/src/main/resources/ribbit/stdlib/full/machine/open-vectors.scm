;;; Where code is generated, a short call of `vector` stores each item in place and makes no list.

(public
 (define-expander (vector form expand)
   (define names '(a b c d e f g h i j k l m n o p))
   (if (and (list? form) (<= 1 (length (cdr form)) (length names)))
       (let next ((items '()) (stores '()) (index 0) (names names))
         (if (= index (length (cdr form)))
             (expand `((lambda ,(reverse items)
                         (let ((made (new-vector ,index a))) ,@(cdr (reverse stores)) made))
                       ,@(cdr form)))
             (next (cons (car names) items)
                   (cons `(set-element! made ,index ,(car names)) stores)
                   (+ index 1)
                   (cdr names))))
       form)))
