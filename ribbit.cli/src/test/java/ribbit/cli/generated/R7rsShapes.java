package ribbit.cli.generated;

import java.util.List;

/** The shapes that need R7RS, in the notation of {@link GeneratorGrammar}. */
final class R7rsShapes {
  private R7rsShapes() {}

  static final List<String> ANY_TYPE =
      GeneratorGrammar.shapes(
          """
          (let-values ((($a $b) (values {U&} {I&}))) {T $a!U $b:I})
          (let*-values ((($a . $b) (values {I&} {I&})) (($c) {U $a:I $b!L})) {T $a:I $b!L $c:U})
          (call-with-values (lambda () (if {B} (values {I&} {U&}) (values 0 {U}))) (lambda ($a $b) {T $a!I $b:U}))
          (call-with-values (lambda () (capture (lambda (%k) (%k {I&} {I&})))) (lambda $a {T $a:L}))
          (let () (define-values (%a %b) (values {U&} {I&})) {T %a!U %b:I})
          (letrec* ((%a {I}) (%b {U %a:I})) {T %a!I %b:U})
          (let ((%f (case-lambda (($a) {T $a:I}) (($a . $b) {T $a:U $b!L}))))
            (if {B} (%f {I}) (%f {U&} {I&})))
          (guard ($a ((integer? $a) {T $a!I})) {E} (if {B} (raise {I})) {T})
          (guard ($a ((pair? $a) {T $a:L})) (guard (%b ((integer? %b) {T %b:I})) (raise (if {B} {I} (list 1)))))
          (let (($a {I})) (guard (%b (#t {T $a!I})) {E $a!I} (+ 1 (car $a))))
          (let (($a {I})) (guard (%b (#t {T $a!I})) {E $a!I} ($a 1)))
          (let ((%p (make-parameter {I})))
            (let (($a (parameterize ((%p {I})) {E} (%p)))) (let ((%b (%p))) {T $a:I %b:I})))
          (let ((%n 0) (%k #f))
            (let (($a (dynamic-wind (lambda () (set! %n (+ %n 1)))
                                    (lambda () (capture (lambda (%c) (set! %k %c))) {U})
                                    (lambda () (set! %n (* %n 2))))))
              (if (< %n 5) (%k #f) {T $a:U %n:I})))
          (let () (define-record-type %t (%m %y %x) %p (%x %a %s) (%y %b))
            (let ((%r (%m {U&} {I&}))) (if {B} (%s %r {I}))
              (let (($a (%a %r)) ($b (%b %r))) (if (%p %r) {T $a:I $b!U} #f))))
          """);

  static final List<String> INTEGERS =
      GeneratorGrammar.shapes(
          """
          (with-exception-handler (lambda (%a) (fit (+ %a 1))) (lambda () (fit (- (raise-continuable {I})))))
          (let ((%a (make-bytevector 2 7)))
            (bytevector-u8-set! %a (modulo {I&} 2) (modulo {I&} 256)) (bytevector-u8-ref %a 1))
          (let ((%a (* .5 (remainder {I&} 999))) (%b (vector (remainder {I&} 99) 1.25)))
            (let %f ((%n 0) (%x %a) (%y 1))
              (if (and (< %n 4) (<= %x 4000))
                  (let ((%z (+ (* %x 2) (/ (vector-ref %b (modulo %n 2)) 4.))))
                    (%f (+ %n 1) (- %z %y) (+ %y (* .25 (remainder {I= %n:I} 9)))))
                  (exact (floor (* 16 (- %x %y)))))))
          (let () (define (%f %n) (if (< %n 1) (values 1 {I= %n:I}) (let-values (((%a %b) (%f (- %n 1)))) (values %b %a))))
            (call-with-values (lambda () (%f (modulo {I} 4))) (lambda (%a %b) (fit (- %a %b)))))
          (vector-ref (vector-map {@F} {V}) 1)
          (let ((%n 0)) (vector-for-each (lambda ($a) (set! %n {I $a:I %n:I})) {V}) %n)
          (char->integer (string-ref (string-upcase (string-append {S} "z")) 0))
          (let-values (((%a %b) (exact-integer-sqrt (abs {I})))) (fit (- %a %b)))
          """);

  /** Chez Scheme has all of the above but for this form of record. */
  static final String FOR_CHEZ =
      """
      (define-syntax define-record-type
        (syntax-rules ()
          ((_ type (make second first) is? (x get-x set-x!) (y get-y))
           (begin (define (make second first) (vector first second))
                  (define is? vector?)
                  (define (get-x record) (vector-ref record 0))
                  (define (set-x! record value) (vector-set! record 0 value))
                  (define (get-y record) (vector-ref record 1))))))
      """;
}
