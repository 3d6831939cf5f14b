package ribbit.frontend.expand;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in forms, with no library. */
class ExpanderTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (if a b) ==> (if a b #<unspecified>)
          (define (f x . rest) (set! x rest) x) ==> (define f (lambda (x . rest) (begin (set! x rest) x)))
          ((lambda (x) x) 1) ==> (let ((x 1)) x)
          (lambda (if) (if 1 2)) ==> (lambda (if) (if 1 2))
          (lambda ((x 1)) x) ==> (lambda (. options) (let ((x (if (##eqv? options ()) 1 (##field0 options)))) x))
          """)
  void expandsCoreForms(String source, String expected) {
    assertEquals(expected, Expansions.listing("", source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (let ((x 1)) (let ((x x)) x)) ==> (let ((x 1)) (let ((x.2 x)) x.2))
          (let* ((x 1) (y x)) y) ==> (let ((x 1)) (let ((y x)) y))
          (letrec ((f (lambda () (f)))) (f)) ==> (letrec (f) (begin (define f (lambda () (f))) (f)))
          (lambda (f) (let f ((x f)) (f x))) ==> (lambda (f) (letrec (f.2) (begin (define f.2 (lambda (x) (f.2 x))) (f.2 f))))
          (do ((i 0 (next i))) (done i) (use i)) ==> (letrec (do) (begin (define do (lambda (i) (if done i (begin (use i) (do (next i)))))) (do 0)))
          (lambda () (define (f) g) (begin (define g 1)) (f)) ==> (lambda () (letrec (f g) (begin (define f (lambda () g)) (define g 1) (f))))
          """)
  void expandsBindingForms(String source, String expected) {
    assertEquals(expected, Expansions.listing("", source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (and) (or) (and a b) ==> #t #f (if a b #f)
          (lambda (test) (or a test)) ==> (lambda (test) (let ((test.2 a)) (if test.2 test.2 test)))
          (cond (a 1) (b => f) (else 3)) ==> (if a 1 (let ((test b)) (if test (f test) 3)))
          (lambda (else) (cond (else 1))) ==> (lambda (else) (if else 1 #<unspecified>))
          (case k ((1 a) x) (else y)) ==> (let ((key k)) (if (if (##eqv? key 1) #t (##eqv? key 'a)) x y))
          """)
  void expandsConditionals(String source, String expected) {
    assertEquals(expected, Expansions.listing("", source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          `(a b) ==> '(a b)
          `(a ,b c d) ==> (##rib 'a (##rib b '(c d) 0) 0)
          `(a ,@b) ==> (##rib 'a b 0)
          `(a `(b ,c)) ==> '(a (quasiquote (b (unquote c))))
          """)
  void buildsOnlyWhatIsNotConstantInAQuasiquotation(String source, String expected) {
    assertEquals(expected, Expansions.listing("", source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (cond-expand ((host other) 1) ((host toy) 2) (else 3)) ==> 2
          (cond-expand ((and ribbit (not loud)) 1) (loud 2)) ==> 2
          (cond-expand ((primitive ##withheld) 1) ((primitive ##beep) 2)) ==> 2
          (if-feature loud 1 2) ==> (if-feature loud 1 2)
          """)
  void asksTheTarget(String source, String expected) {
    assertEquals(expected, Expansions.listing("", source, "loud"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (f (if)) ==> 4 ERROR malformed `if`; expected (if TEST THEN [ELSE])
          (f ()) ==> 4 ERROR `()` is not an expression; write `'()` for the empty list
          (f lambda) ==> 4 ERROR `lambda` is syntax, not a variable
          (f . x) ==> 1 ERROR a call cannot have a dot; use `apply`
          (lambda () (define x 1)) ==> 1 ERROR this body needs an expression after its definitions
          (cond (else 1) (a 2)) ==> 7 ERROR the `else` clause must be the last
          (set! ##beep 1) ==> 7 ERROR `##beep` is a primitive, which cannot be assigned
          (delay 1) ==> 1 ERROR this form needs `make-promise`, which the chosen library does not define
          """)
  void refuses(String source, String expected) {
    assertEquals(expected, Expansions.refusal(source));
  }
}
