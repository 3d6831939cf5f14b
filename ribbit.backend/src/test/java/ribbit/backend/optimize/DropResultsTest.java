package ribbit.backend.optimize;

import static ribbit.backend.optimize.Passes.assertLeaves;
import static ribbit.backend.optimize.Passes.assertRewrites;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DropResultsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (define f (lambda (x) (begin (use x) 'done))) (f 1) ==> (define f (lambda (x) (use x))) (f 1)
          # The latest variable is on top of the stack.
          (define f (lambda (x) (if x (use x) 'done))) (f 1) ==> (define f (lambda (x) (if x (use x) x))) (f 1)
          (define f (lambda (x) (let ((y (get))) 'done))) (f 1) ==> (define f (lambda (x) (let ((y (get))) y))) (f 1)
          # The result goes only to a caller that ignores it.
          (define f (lambda (x) 7)) (define g (lambda (y) (f y))) (g 1) ==> (define f (lambda (x) x)) (define g (lambda (y) (f y))) (g 1)
          """)
  void drops(String source, String expected) {
    assertRewrites(DropResults::apply, source, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          (define f (lambda (x) 7)) (f 1) (use (f 2))
          (define f (lambda (x) 7)) (define g (lambda (y) (f y))) (use (g 1))
          (define f (lambda (x) 7)) (f 1) (use f)
          (define f (lambda (x) 7)) (if (f 1) 2 3)
          """)
  void leavesAResultThatMayBeUsed(String source) {
    assertLeaves(DropResults::apply, source);
  }
}
