package ribbit.frontend.expand;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Program;

class RecordCallsTest {
  private static final String LIBRARY =
      """
      (define source-place 0)
      (define enter-call! 0)
      (define leave-call! 0)
      (define note-tail-call! 0)
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (f) ==> (let () (lib:leave-call! (lib:enter-call! '(2 t.scm #f)) (f)))
          (define (g) (f)) ==> (define g (lambda () (let () (begin (lib:note-tail-call! '(2 t.scm g f)) (f)))))
          (define (g) (g)) ==> (define g (lambda () (let () (begin (set! lib:source-place '(2 t.scm g #f)) (g)))))
          """)
  void notesEachCallByItsKind(String source, String expected) {
    Program program =
        Expansions.expand(
                LIBRARY,
                "(define (f) 1)\n" + source,
                FeatureNames.CHECKED,
                FeatureNames.SOURCE_LINES)
            .program();
    assertEquals(
        expected,
        Trees.of(program.forms().subList(program.forms().size() - 1, program.forms().size())));
  }
}
