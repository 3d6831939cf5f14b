package ribbit.frontend.expand;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.api.feature.FeatureNames;

class FindMistakesTest {
  private static String review(String source, String... features) {
    Expansion expansion = Expansions.expand("(export length) (define (length items) 0)", source);
    return Expansions.describe(expansion.review().apply(Set.of(features)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (lenght 1) (lenght 2) ==> 2 ERROR unbound variable `lenght`; did you mean `length`?
          (lambda (total) totl) ==> 17 ERROR unbound variable `totl`; did you mean `total`?
          (length) ==> 1 WARNING `length` takes 1 argument, but is given 0
          (##+ 1) ==> 1 WARNING `##+` takes 2 arguments, but is given 1
          (m) (define-macro (m) 1) ==> 2 ERROR the macro `m` is used before its definition
          """)
  void finds(String source, String expected) {
    assertEquals(expected, review(source));
  }

  @Test
  void looksOnlyAtTheBranchThatTheFeaturesChoose() {
    String source = "(if-feature loud missing 1)";
    assertEquals("", review(source));
    assertEquals("18 ERROR unbound variable `missing`", review(source, "loud"));
  }

  @Test
  void onlyWarnsIfUnboundVariablesAreAllowed() {
    assertEquals(
        "1 WARNING unbound variable `missing`", review("missing", FeatureNames.ALLOW_UNBOUND));
  }

  @Test
  void doesNotCountTheArgumentsOfAnAssignedProcedure() {
    assertEquals("", review("(define (f) 1) (set! f length) (f 1)"));
  }
}
