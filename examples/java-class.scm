;;; Prints the date, and the day of the week, some days after a date, with java.time.
;;;
;;;   ribbit run examples/java-class.scm -- 2024-02-28 2

(define-primitive (parse-date text) "java.time.LocalDate.parse")
(define-primitive (plus-days date days) "java.time.LocalDate.plusDays")
(define-primitive (day-of-week date) "java.time.LocalDate.getDayOfWeek")
(define-primitive (->string object) "java.lang.Object.toString")

(let ((words (cdr (command-line))))
  (if (not (and (= (length words) 2) (string->number (cadr words))))
      (error "usage: java-class.scm YYYY-MM-DD DAYS"))
  (let ((date (plus-days (parse-date (car words)) (string->number (cadr words)))))
    (for-each display (list (->string date) " " (->string (day-of-week date)) "\n"))))
