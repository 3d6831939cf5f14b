package ribbit.backend.optimize;

import static ribbit.backend.optimize.Passes.assertLeaves;
import static ribbit.backend.optimize.Passes.assertRewrites;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InlineSingleCallsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          # The definition stays behind, dead.
          (define f (lambda (x) (use x))) (f 1) ==> (define f (lambda (x) (use x))) (let ((x 1)) (use x))
          (let ((f (lambda (x) (use x)))) (f 1)) ==> (let ((f #<unspecified>)) (let ((x 1)) (use x)))
          """)
  void moves(String source, String expected) {
    assertRewrites(InlineSingleCalls::apply, source, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          (define f (lambda (x) x)) (f 1) (f 2)
          (define f (lambda (x) x)) (f 1) (use f)
          (define f (lambda (x) x)) (f 1 2)
          (define f (lambda (x) x)) (set! f (get)) (f 1)
          # This form looks at its own stack.
          (define f (lambda (x) (##close x))) (f 1)
          """)
  void leaves(String source) {
    assertLeaves(InlineSingleCalls::apply, source);
  }
}
