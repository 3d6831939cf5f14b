package ribbit.cli.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;

/** Code for a type is live exactly when the program can make a value of it. */
class TypesTest extends InWorkspace {
  private static final String CHOOSE =
      """
      (define (kind value)
        (cond ((vector? value) 'was-vector)
              ((and (string? value) (< 0 (string-length value))) 'was-string)
              ((or (char? value) (input-port? value)) 'was-input)
              (else 'was-other)))
      """;

  @ParameterizedTest
  @ValueSource(strings = {"-l r4rs", "-l r4rs -Oz", "-l r4rs/tc", "-l r4rs/tc -O0", "-O2"})
  void aTestForWhatCannotBeMadeTakesItsBranchAway(String flags) {
    String few = space.translate(CHOOSE + "(write (map kind '(1 a)))", flags + " --emit core").ok();
    assertTrue(few.contains("was-other"), few);
    assertFalse(few.matches("(?s).*was-(vector|string|input).*"), few);
    String more =
        space.translate(CHOOSE + "(write (map kind '(1 #(a))))", flags + " --emit core").ok();
    assertTrue(more.contains("was-vector") && !more.contains("was-string"), more);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          (symbol->string 'a) | was-string
          (number->string 1) | was-string
          (car (command-line)) | was-string
          (cadr '(1 "a")) | was-string
          `#(,1) | was-vector
          (apply vector '()) | was-vector
          (read) | was-vector
          (eval '(make-vector 1)) | was-vector
          (##rib '() 0 (+ 2 (length '(a b)))) | was-vector
          (integer->char 65) | was-input
          (read-char) | was-input
          (current-input-port) | was-input
          """)
  void everyWayOfMakingATypeKeepsItsTest(String maker, String kind) {
    for (String flags : List.of("-l r4rs", "-l r4rs " + Flags.QUICK_OZ, "-l r4rs/tc", "-O2")) {
      assertEquals(
          kind, space.run(CHOOSE + "(write (kind " + maker + "))", flags, "#(1)").ok(), flags);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-l r4rs", "-l r4rs " + Flags.QUICK_OZ, "-l r4rs/tc"})
  void aProgramThatPrintsNoSymbolStillFindsThemByName(String flags) {
    String source = "(write-char (if (eq? 'frog (string->symbol \"frog\")) #\\y #\\n))";
    assertEquals("y", space.run(source, flags, "").ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-l r4rs", "-l r4rs/tc"})
  void aDeadTestStillEvaluatesItsOperand(String flags) {
    assertEquals("14", space.run("(write (if (vector? (write 1)) 3 4))", flags, "").ok());
    assertEquals(
        "5#f", space.run("(write (and (pair? '(1)) (string? (write 5)) 6))", flags, "").ok());
  }
}
