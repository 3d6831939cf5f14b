package ribbit.backend.optimize;

import static ribbit.backend.optimize.Passes.assertLeaves;
import static ribbit.backend.optimize.Passes.assertRewrites;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.api.ir.Program;

class InlineSmallCallsTest {
  private static Program pass(Program program) {
    return InlineSmallCalls.apply(program, 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (define f (lambda (x) (##+ x 1))) (f (get)) (f 2) ==> (define f (lambda (x) (##+ x 1))) (let ((x (get))) (##+ x 1)) 3
          # Each copy has variables of its own.
          (define f (lambda (x) x)) (use (f a) (f b)) ==> (define f (lambda (x) x)) (use (let ((x a)) x) (let ((x.2 b)) x.2))
          (define f (lambda (x) (if x a b))) (f #f) ==> (define f (lambda (x) (if x a b))) b
          # An assigned parameter stays a variable.
          (define f (lambda (x) (set! x 2))) (f 1) ==> (define f (lambda (x) (set! x 2))) (let ((x 1)) (set! x 2))
          """)
  void copies(String source, String expected) {
    assertRewrites(InlineSmallCallsTest::pass, source, expected);
  }

  @Test
  void leavesWhatTheLibraryDoesOnlyForAnError() {
    String source =
        "(define stop (lambda (x) (begin (say x) (say x) (##exit 70)))) (stop 1) (stop 2)";
    assertLeaves(program -> InlineSmallCalls.apply(asLibrary(program), 32), source);
    assertRewrites(
        program -> InlineSmallCalls.apply(asLibrary(program), 32),
        "(define stop (lambda (x) (begin (say x) (say x) (use 70)))) (stop 1)",
        "(define stop (lambda (x) (begin (say x) (say x) (use 70)))) (begin (say 1) (say 1) (use 70))");
  }

  private static Program asLibrary(Program program) {
    return new Program(
        program.forms(), Map.of(), Set.of(program.forms().get(0).position().source()), Map.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          # One node too many.
          (define f (lambda (x) (use x x x))) (f 1)
          (define f (lambda (x) (f x))) (f 1)
          (define f (lambda (x) x)) (f 1 2)
          (define f (lambda (x) x)) (set! f (get)) (f 1)
          """)
  void leaves(String source) {
    assertLeaves(InlineSmallCallsTest::pass, source);
  }
}
