package ribbit.backend.optimize;

import static ribbit.backend.optimize.Passes.assertLeaves;
import static ribbit.backend.optimize.Passes.assertRewrites;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Program;

class FoldConstantsTest {
  private static Program pass(Program program) {
    return program.map(form -> FoldConstants.call((Expr.Call) form));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (##+ 2 3) (##- 2 3) (##* 2 3) ==> 5 -1 6
          (##quotient -7 2) ==> -3
          (##< 1 2) (##< 2 2) ==> #t #f
          (##eqv? 'a 'a) (##eqv? 'a 'b) (##eqv? 1 1) (##eqv? 0 #f) ==> #t #f #t #f
          (##rib? 'a) (##rib? 1) ==> #t #f
          (##field0 (##rib (f) 0 x)) ==> (f)
          (##field2 'a) (##has-tag? 'a 2) (##has-tag? 'a 0) ==> 2 #t #f
          """)
  void folds(String source, String expected) {
    assertRewrites(FoldConstantsTest::pass, source, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          (##quotient 1 0)
          (##+ 1073741823 1)
          (##- 1073741824 1)
          (##rib? 1073741824)
          (##field2 1)
          (##eqv? #<unspecified> #f)
          """)
  void leavesWhatHostsMayDisagreeOn(String source) {
    assertLeaves(FoldConstantsTest::pass, source);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          (##+ x 1)
          (add 1 2)
          (##field0 (##rib 1 (f) 0))
          """)
  void leavesWhatIsNotKnown(String source) {
    assertLeaves(FoldConstantsTest::pass, source);
  }
}
