package ribbit.cli.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;

/** Each level of the tower is live only where it can be reached, and a flag takes it away. */
class LevelsTest extends InWorkspace {
  private static final List<String> LEVELS = List.of("float", "ratio", "complex");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          (list (- n) (abs n) (max n 1) (floor n) (gcd n 4) (modulo n 3) (exact n) (finite? n) (numerator n)) | §§
          (list (expt n 100) (square n) (number->string n) (rationalize n 1) (exact-integer-sqrt n)) | §§
          (list (round (/ n 4)) 1/2) | ratio
          (list (* n 1.5) (exp n) (sin n) (atan n 2) (floor (inexact n)) (expt 1.5 3)) | float
          (* n +i) | complex
          (exact (* n 1.5)) | float ratio
          (sqrt n) | float ratio complex
          (string->number "1") | float ratio complex
          """)
  void onlyWhatCanBeMadeIsLive(String expression, String live) {
    String source = "(define n (length (command-line))) (write " + expression + ")";
    List<String> features = List.of(space.translate(source, "--emit features").ok().split("\\s+"));
    assertEquals(
        live,
        LEVELS.stream()
            .filter(level -> features.contains("tag/" + (50 + LEVELS.indexOf(level))))
            .collect(Collectors.joining(" ")));
  }

  /** An error is shown as the feature that its message names. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -f- complex | 5/2 2 1/2 complex 1.4142135623730951 1/4 0.5 complex 3/2
          -f- ratios | 2.5 2 ratios +2i 1.4142135623730951 0.25 0.5 1+i ratios
          -f- ieee-float | 5/2 2 1/2 +2i ieee-float 1/4 ieee-float 1+i ieee-float
          -f- ##integer->float -t js | 5/2 2 1/2 +2i ieee-float 1/4 ieee-float 1+i ieee-float
          -f- ratios -f- ieee-float -f- complex -t jvm | ratios 2 ratios complex ieee-float ratios ieee-float complex ieee-float
          """)
  void aFlagTakesALevelAway(String flags, String expected) {
    String source =
        """
        (define (has? text word)
          (let next ((end (string-length word)))
            (and (<= end (string-length text))
                 (or (string=? word (substring text (- end (string-length word)) end)) (next (+ end 1))))))
        (define (blame error)
          (for-each (lambda (word) (if (has? (error-object-message error) word) (display word)))
                    '("ratios" "ieee-float" "complex")))
        (define-syntax try
          (syntax-rules () ((_ form ...) (begin (begin (guard (e (#t (blame e))) (write form)) (display " ")) ...))))
        (define (parse text) (read (open-input-string text)))
        (try (/ 10 4) (sqrt 4) (parse "1/2") (sqrt -4) (sqrt 2) (expt 2 -2) (parse ".5") (parse "1+i") (exact (parse "1.5")))
        """;
    assertEquals(expected, space.output(source, flags).strip());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/2 | -f- ratios | `1/2` needs the feature `ratios`
          1.5 | -f- ieee-float | `1.5` needs the feature `ieee-float`
          1+2i | -f- complex | `1+2i` needs the feature `complex`
          1.5 | -l r4rs | `1.5` is not an exact integer
          """)
  void aLiteralOfAMissingLevelIsRefused(String literal, String flags, String message) {
    Outcome outcome = space.compile("(write " + literal + ")", flags);
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("program.scm:1:8: error: " + message), outcome.err());
  }

  @Test
  void aTestThatSuitsOnlyExactNumbersIsNotUsedOnFloats() {
    String source =
        """
        (define (kind x) (if (< x 0) 'below (if (= x 0) 'zero (if (= (- x 1) 0) 'one 'above))))
        (write (map kind '(-1.5 0.0 -0.0 1.0 1/2)))
        """;
    for (String flags : List.of("-Os", "-O2")) {
      assertEquals("(below zero zero one above)", space.output(source, flags));
    }
  }
}
