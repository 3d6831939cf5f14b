package ribbit.backend.optimize;

import static ribbit.backend.optimize.Passes.assertLeaves;
import static ribbit.backend.optimize.Passes.assertRewrites;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DropParametersTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          # Nothing reads it.
          (define f (lambda (x idle) x)) (f 1 2) (f 3 4) ==> (define f (lambda (x) x)) (f 1) (f 3)
          # Every call passes the same constant, or the same fixed global.
          (define f (lambda (x y) (##+ x y))) (f 1 5) (f 2 5) ==> (define f (lambda (x) (##+ x 5))) (f 1) (f 2)
          (define g (get)) (define f (lambda (x) x)) (f g) (f g) ==> (define g (get)) (define f (lambda () g)) (f) (f)
          # It is only handed on.
          (define f (lambda (x) (f x))) (f 1) (f 2) ==> (define f (lambda () (f))) (f) (f)
          """)
  void drops(String source, String expected) {
    assertRewrites(DropParameters::apply, source, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          # The argument has an effect.
          (define f (lambda (idle) 0)) (f (get))
          # The procedure escapes, or is called with the wrong count.
          (define f (lambda (idle) 0)) (f 1) (use f)
          (define f (lambda (idle) 0)) (f 1) (f 1 2)
          # The parameter or the argument is assigned.
          (define f (lambda (x) (begin (set! x (get x)) x))) (f 1) (f 1)
          (define g 1) (define f (lambda (x) (begin (set! g 2) x))) (f g) (f g)
          """)
  void leaves(String source) {
    assertLeaves(DropParameters::apply, source);
  }
}
