package ribbit.backend.optimize;

import static ribbit.backend.optimize.Passes.assertLeaves;
import static ribbit.backend.optimize.Passes.assertRewrites;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimplifyTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (begin 1 (use) (begin x (get)) 2) ==> (begin (use) (get) 2)
          (use (##+ (##* 2 3) 1)) ==> (use 7)
          (lambda (x) (set! x (get))) ==> (lambda (x) (begin (get) #<unspecified>))
          """)
  void simplifiesSequences(String source, String expected) {
    assertRewrites(Simplify::apply, source, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (let ((x 1)) (use)) ==> (use)
          (let ((x (get))) (use)) ==> (begin (get) (use))
          (let ((x (get))) (##+ 1 x)) ==> (##+ 1 (get))
          (letrec (x) (begin (define x (get)) (use x x))) ==> (let ((x (get))) (use x x))
          """)
  void simplifiesBindings(String source, String expected) {
    assertRewrites(Simplify::apply, source, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (if 0 a b) (if #f a b) ==> a b
          (if (##eqv? x #f) a b) ==> (if x b a)
          (if (if x #f #t) a b) ==> (if x b a)
          (if (if x #t #f) a b) ==> (if x a b)
          (let ((t (##< x y))) (if t t z)) ==> (if (##< x y) #t z)
          (if (let ((t (get))) (if t t z)) a b) ==> (if (if (get) #t z) a b)
          """)
  void simplifiesTests(String source, String expected) {
    assertRewrites(Simplify::apply, source, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          # Moving the value would change when, or whether, it is computed.
          (let ((x (get))) (##+ (use) x))
          (let ((x (get))) (lambda () x))
          (lambda (y) (let ((x (get))) (if y x 0)))
          # The value need not be a boolean.
          (let ((t (get))) (if t t z))
          (if #<unspecified> a b)
          (letrec (f) (begin (define f (lambda () (f))) (f)))
          # A continuation may run the definition again.
          (use ##call/cc) (letrec (x) (begin (define x (get)) (use x x)))
          """)
  void leaves(String source) {
    assertLeaves(Simplify::apply, source);
  }
}
