package ribbit.backend.optimize;

import static ribbit.backend.optimize.Passes.assertLeaves;
import static ribbit.backend.optimize.Passes.assertRewrites;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Program;

class RemoveChecksTest {
  private static Program pass(Program program) {
    return RemoveChecks.apply(program, Set.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (lambda (x) (if (##has-tag? x 0) (##car x) (##car x))) ==> (lambda (x) (if (##has-tag? x 0) (##field0 x) (##car x)))
          (lambda (x) (use (##car x) (##cdr x))) ==> (lambda (x) (use (##car x) (##field1 x)))
          (let ((x (##rib 1 2 0))) (use (##has-tag? x 0) (##has-tag? x 3))) ==> (let ((x (##rib 1 2 0))) (use #t #f))
          (lambda (x) (if (##rib? x) 0 (##<? x 1))) ==> (lambda (x) (if (##rib? x) 0 (##< x 1)))
          (lambda (x) (use (##add x 1) (##=? x 1))) ==> (lambda (x) (use (##add x 1) (##eqv? x 1)))
          """)
  void removes(String source, String expected) {
    assertRewrites(RemoveChecksTest::pass, source, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          (lambda (x y) (use (if y (##cdr x) 0) (##car x)))
          (lambda (x) (use (lambda () (##cdr x)) (##car x)))
          (lambda (x) (begin (##car x) (set! x 1) (##car x)))
          # The integer may be a large one.
          (lambda (x) (use (##add x 1) (##<? x 1)))
          """)
  void leavesWhatMayFail(String source) {
    assertLeaves(RemoveChecksTest::pass, source);
  }

  @Test
  void leavesAProgramThatCallsPrimitivesItself() {
    assertLeaves(
        program -> RemoveChecks.apply(program, Set.of(FeatureNames.FOREIGN)),
        "(lambda (x) (use (##car x) (##cdr x)))");
  }
}
