package ribbit.cli.r7rs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import ribbit.cli.harness.InWorkspace;

/** What the first form and {@code -l} decide, and that older programs keep their meaning. */
class ChoiceOfLanguageTest extends InWorkspace {
  private static final String CASES = "(write (list 'Ab (read)))";

  private String run(String source, String flags) {
    return space.run(source, flags, "Cd").ok();
  }

  @Test
  void caseFoldsUnlessTheProgramOrTheLibrarySaysOtherwise() {
    String imports = "(import (scheme base) (scheme read) (scheme write))";
    assertEquals("(ab cd)", run(CASES, ""));
    assertEquals("(ab cd)", run(CASES, "-l r4rs/tc"));
    assertEquals("(Ab Cd)", run(CASES, "-l r7rs"));
    assertEquals("(Ab cd)", run("#!no-fold-case\n" + CASES, ""));
    assertEquals("(Ab Cd)", run("#!/bin/sh\n#| a |# #;b " + imports + CASES, ""));
    assertEquals("(ab cd)", run("1 " + imports + CASES, ""));
    assertEquals("(σασ Cd)", run(imports + "#!fold-case " + CASES.replace("Ab", "ΣΑΣ"), ""));
  }

  @Test
  void theReplStopsFoldingAtTheFirstImport() {
    String input =
        """
        'Ab '(import Ab) 'Ab
        (define-library (Lib) (import (scheme base)) (export Name) (begin (define Name 'Value)))
        'Ab (import (Lib)) Name 'Ab #!fold-case 'Ab
        """;
    assertEquals("ab\n(import ab)\nab\nab\nValue\nAb\nab\n", space.execute(input, Repl.PATH).ok());
  }

  @Test
  void anOlderProgramMayUseTheNewNamesForItsOwnPurposes() {
    String program =
        """
        (define (main) (write (list (guard 1 2) (include 3) (import) (values 4) (_ 5) (parameterize))))
        (define (guard a b) (+ a b))
        (define include -)
        (begin (define (import) 'i) (define (parameterize) 'p))
        (define (values x) (list x))
        (define (_ x) x)
        (main)
        """;
    assertEquals("(3 -3 i (4) 5 p)", space.output(program, ""));
    space.write(
        "old.scm",
        "(define (f) (guard 1 (delay-force 2)))\n(DEFINE (Guard a b) b)\n(define delay-force -)");
    assertEquals("-2\n", space.execute("(load \"old.scm\") (f)", Repl.PATH).ok());
  }

  @Test
  void aFileBeforeTheProgramIsSeenByItAndMayDefineImport() {
    space.write("shim.scm", "(define-macro (import . sets) #f)");
    assertEquals("ab", space.output("(import (what ever)) (display 'Ab)", "-l @shim.scm"));
    space.write("helpers.scm", "(define-syntax Say (syntax-rules () ((_ x) (display x))))");
    assertEquals("Ab", space.output("(import (scheme base)) (Say 'Ab)", "-l @helpers.scm"));
  }

  @Test
  void theOlderLibrariesKeepToR4rs() {
    for (String library : new String[] {"-l r4rs/tc", "-l r4rs"}) {
      space.compile("(values 1)", library).assertFails(1, "unbound variable `values`");
      space.compile("(write #u8(1))", library).assertFails(1, "has no bytevectors");
      space.compile("(import (scheme base))", library).assertFails(1, "leave out `-l`");
    }
  }

  @Test
  void featuresAreThoseOfCondExpand() {
    String program = "(write (features)) (write (cond-expand (full-unicode 1) (mine 2)))";
    assertEquals(
        "(r7rs ribbit exact-closed exact-complex complex ieee-float ratios full-unicode)1",
        space.output(program, ""));
    assertEquals(
        "(r7rs ribbit exact-closed ratios mine)2",
        space.output(program, "-f- full-unicode -f- complex -f- ieee-float -f+ mine"));
  }
}
