package ribbit.frontend.expand;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a program's top scope and the library's meet. */
class ProgramExpanderTest {
  private static final String LIBRARY =
      """
      (export one two)
      (##provide quiet both call-hidden)
      (define (hidden) 0)
      (define (one) 1)
      (define (two) (one))
      (define (quiet) 3)
      (define (both) 'inner)
      (##public (define (both) (both)))
      (define-syntax call-hidden (syntax-rules () ((_) (hidden))))
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          1 ==> 1
          (two) ==> (define lib:one (lambda () 1)) (define lib:two (lambda () (lib:one))) (lib:two)
          (hidden) ==> (hidden)
          (call-hidden) ==> (define lib:hidden (lambda () 0)) (lib:hidden)
          (both) ==> (define lib:both (lambda () 'inner)) (define lib:both (lambda () (lib:both))) (lib:both)
          """)
  void linksOnlyWhatIsMentioned(String source, String expected) {
    assertEquals(expected, Expansions.listing(LIBRARY, source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (define (one) 5) (two) ==> (define lib:one (lambda () 1)) (define lib:two (lambda () (lib:one))) (define one (lambda () 5)) (lib:two)
          # The name is used before the program takes it, so expansion starts again.
          (define (f) (one)) (define (one) 5) ==> (define f (lambda () (one))) (define one (lambda () 5))
          (one) (set! one 5) ==> (define lib:one (lambda () 1)) (define one lib:one) (one) (set! one 5)
          """)
  void keepsTheProgramsNamesApartFromTheLibrarys(String source, String expected) {
    assertEquals(expected, Expansions.listing(LIBRARY, source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (define mine 1) ==> []
          (use-feature eval) (define mine 1) ==> [one, two, mine]
          (use-feature eval) (export quiet) (define mine 1) ==> [quiet]
          (use-feature eval) (export *) (export quiet) (define mine 1) ==> [one, two, mine, quiet]
          (use-feature eval) (export one) (later) ==> [one, later]
          """)
  void exportsToEval(String source, String expected) {
    assertEquals(
        expected, Expansions.expand(LIBRARY, source).program().exports().keySet().toString());
  }
}
