package ribbit.backend.optimize;

import static ribbit.backend.optimize.Passes.assertLeaves;
import static ribbit.backend.optimize.Passes.assertRewrites;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiftLoopsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (letrec (next) (begin (define next (lambda (i) (next i))) (next 0))) ==> (define loop (lambda (i) (loop i))) (loop 0)
          # What it captured becomes an argument, and it takes its owner's name.
          (define f (lambda (n) (letrec (next) (begin (define next (lambda (i) (next n))) (next 0))))) ==> (define f (lambda (i n) (f n n))) (define f.2 (lambda (n) (f 0 n)))
          """)
  void lifts(String source, String expected) {
    assertRewrites(LiftLoops::apply, source, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          # The loop escapes.
          (letrec (next) (begin (define next (lambda (i) (use next))) (next 0)))
          # It captures an assigned variable, or too many.
          (lambda (n) (letrec (next) (begin (define next (lambda () (begin (set! n 1) (next)))) (next))))
          (lambda (a b c d e f) (letrec (next) (begin (define next (lambda () (begin (use a b c d e f) (next)))) (next))))
          """)
  void leaves(String source) {
    assertLeaves(LiftLoops::apply, source);
  }
}
