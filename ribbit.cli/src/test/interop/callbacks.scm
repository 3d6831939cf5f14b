;;; Procedures as the host's functions, and the reverse, through primitives.

(cond-expand
 ((host js)
  (define-primitive (host-map procedure items) (use js/procedures)
    "(procedure, items) => toScheme(fromScheme(items).map(fromProcedure(procedure)))")
  (define-primitive (host-catch thunk) (use js/procedures)
    "(thunk) => { try { fromProcedure(thunk)(); } catch (error) { return toString(error.name + ': ' + error.message); } }")
  (define-primitive (host-finally thunk) (use js/procedures)
    "(thunk) => { try { fromProcedure(thunk)(); } finally { console.log('finally'); } }")
  (define-primitive (host-adder n) (use js/procedures) "(n) => toProcedure((x) => x + n)")
  (define-primitive (host-fail) "() => { throw new Error('no good'); }")
  (define-primitive (later thunk) (use js/procedures) "(thunk) => void setTimeout(fromProcedure(thunk), 50)"))
 ((host python)
  (define-feature helpers
    (decl "import threading
class Error(Exception):
    pass
def host_fail():
    raise Error('no good')
def host_catch(thunk):
    try:
        from_procedure(thunk)()
    except Exception as error:
        return to_string(type(error).__name__ + ': ' + str(error))
def host_finally(thunk):
    try:
        from_procedure(thunk)()
    finally:
        print('finally')"))
  (define-primitive (host-map procedure items) (use python/procedures)
    "lambda procedure, items: to_scheme(list(map(from_procedure(procedure), from_scheme(items))))")
  (define-primitive (host-catch thunk) (use python/procedures helpers) "host_catch")
  (define-primitive (host-finally thunk) (use python/procedures helpers) "host_finally")
  (define-primitive (host-adder n) (use python/procedures) "lambda n: to_procedure(lambda x: x + n)")
  (define-primitive (host-fail) (use helpers) "host_fail")
  (define-primitive (later thunk) (use python/procedures helpers)
    "lambda thunk: threading.Timer(0.05, from_procedure(thunk)).start()")))

(define (show . values) (for-each write values) (newline))

(show (host-map (lambda (x) (* x x)) '(1 2 1.5 100000000000000000000)))
(show (host-map (lambda (x) x) '("é" #t #f (1 (2)) #(1 "a") #u8(1 2) sym #\a 1/4)))
(show (map (host-adder 10) '(1 2)))

;; Any other value comes back as itself.
(define-record-type point (make-point x) point? (x point-x))
(let ((items (list (make-point 1) (cons 1 2) car)))
  (show (map eq? items (host-map (lambda (x) x) items))))

;; Recursion inside a callback, and through callbacks.
(define (count n) (if (= n 0) 0 (+ 1 (count (- n 1)))))
(show (host-map count '(100000)))
(define (nest n) (if (= n 0) 0 (+ 1 (car (host-map nest (list (- n 1)))))))
(show (nest 50) (guard (e ((error-object? e) 'too-deep)) (nest 20000)))

(show (guard (e ((error-object? e) (error-object-message e))) (host-fail)))
(show (host-catch (lambda () (error "too big:" 7))))
(show (host-catch (lambda () (raise 'oops))))
(show (host-catch (lambda () (car 5))))
(show (host-catch (lambda () (host-fail))))
(show (guard (e ((symbol? e) e)) (host-finally (lambda () (raise 'through)))))

(show (call/cc
       (lambda (leave)
         (dynamic-wind (lambda () #f)
                       (lambda ()
                         (host-finally
                          (lambda ()
                            (dynamic-wind (lambda () #f) (lambda () (leave 'left)) (lambda () (show 'inner))))))
                       (lambda () (show 'outer))))))

(define level (make-parameter 0))
(show (parameterize ((level 1)) (host-map (lambda (x) (+ x (level))) '(1))) (level))

;; A continuation may be entered again within its callback.
(show (host-map (lambda (n)
                  (let ((k #f) (rounds 0))
                    (call/cc (lambda (here) (set! k here)))
                    (set! rounds (+ rounds 1))
                    (if (< rounds n) (k #f) rounds)))
                '(3)))

(later (lambda () (show 'later)))
