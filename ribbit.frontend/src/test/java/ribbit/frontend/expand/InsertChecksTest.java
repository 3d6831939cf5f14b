package ribbit.frontend.expand;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Program;

class InsertChecksTest {
  private static final String LIBRARY =
      """
      (define initialised 0)
      (define unbound-marker 0)
      (define wrong-count 0)
      """;

  private static String ownForms(String source, String... features) {
    Program program = Expansions.expand(LIBRARY, source, features).program();
    return Trees.of(program.forms().stream().filter(form -> !program.isFromLibrary(form)).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (define (f x) x) (f 1) ==> (define f (lambda (x) x)) (f 1)
          (define (f x) x) (f) ==> (define f (lambda (x) x)) (begin f (lib:wrong-count 'f 1 #t 0))
          (define a b) (define b 1) ==> (define b (lib:unbound-marker 'b #t)) (define a (lib:initialised b)) (define b 1)
          (lambda (f) (f)) ==> (lambda (f) (begin (use-feature unknown-calls) (f)))
          (define (f) (if (f) 1 2)) ==> (define f (lambda () (begin (use-feature recursion) (if (f) 1 2))))
          """)
  void checksOnlyWhatMayGoWrong(String source, String expected) {
    assertEquals(expected, ownForms(source, FeatureNames.CHECKED));
  }

  @Test
  void addsNothingToAnUncheckedProgram() {
    assertEquals("(define a b) (define b 1)", ownForms("(define a b) (define b 1)"));
  }
}
