package ribbit.cli.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Tools;

/** What JavaScript and Python under -O2 must do beyond the corpus. */
class GeneratedSourceTest extends InWorkspace {
  private static final String FIB =
      """
      (define (fib n)
        (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
      (display (fib 20))
      (newline)
      """;

  @ParameterizedTest
  @ValueSource(strings = {"js", "python"})
  void aCheckedFibIsUnderSixKilobytes(String host) {
    assertEquals("6765\n", space.output(FIB, "-O2 -m -t " + host));
    int size = space.bytes("program").length;
    assertTrue(size < 6000, size + " bytes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "js | function sumUp(depth, numbers, total) { | for (;;) {",
        "python | def sum_up(depth, numbers, total): | while True:"
      })
  void aProcedureIsAFunctionAndALoopALoop(String host, String head, String loop) {
    String source =
        "(define (sum-up numbers total) (if (null? numbers) total (sum-up (cdr numbers) (+ total (car numbers)))))"
            + "(write (map sum-up '((1 2) (3)) '(10 20)))";
    assertEquals("(13 23)", space.output(source, "-O2 -t " + host));
    String text = space.read("program");
    assertTrue(text.contains(head), text);
    int start = text.indexOf(head);
    assertTrue(text.substring(start, text.indexOf("\n\n", start)).contains(loop), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "python"})
  void namesThatTheHostOrTheRunTimeHasAreNoTrouble(String host) {
    String source =
        """
        (define (save depth class) (if (= depth 0) class (+ 1 (save (- depth 1) class))))
        (define (def None lambda- rib) (list None lambda- rib))
        (define |a b| 1) (define a-b 2) (define a_b 3) (define λ 4) (define |*/\\n"| 5)
        (for-each (lambda (f) (set! a-b (f 5000 a-b))) (list save))
        (write (map def (list |a b|) (list a-b) (list (+ a_b λ |*/\\n"|))))""";
    assertEquals("((1 5002 12))", space.output(source, "-O2 -t " + host));
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "python"})
  void aRecursionWithNoWayOutStillFillsUp(String host) {
    assertEquals(
        new Outcome(70, "", "error: the recursion is too deep\n"),
        space.run("(define (f) (+ 1 (f))) (f)", "-O2 --heap 16m -t " + host, ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-f+ argument-lists", "-f- ##on-fault", "-e original", "-f+ debug"})
  void aFlagOfTheVirtualMachineBringsThatBack(String flags) {
    assertEquals("3", space.run("(display (+ 1 2))", "-t js -O2 " + flags, "").out());
    assertFalse(space.read("program").contains("topLevel"));
  }

  @Test
  void evalNeedsNoneOfTheHosts() {
    space.translate("(write (eval '(* 6 7)))", "-l r4rs/tc -O2 -o @p.js").ok();
    assertEquals(
        "42",
        space
            .execute("", Tools.command("node"), "--disallow-code-generation-from-strings", "p.js")
            .ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-o @p.js", "-m -o @p.js", "-m -t js -x @p.js"})
  void theSourceMapLeadsNodeToTheScheme(String flags) {
    String source =
        """
        (define-primitive (trace) "() => void console.log(new Error().stack)")
        (define (inner n)
          (if (> n 0)
              (+ 1 (inner (- n 1)))
              (begin (trace) 0)))
        (display (inner 1))
        """;
    space.translate(source, "-O2 -g " + flags).ok();
    String stack = space.execute("", Tools.command("node"), "--enable-source-maps", "p.js").ok();
    assertTrue(stack.matches("(?s).*program.scm:5:.*program.scm:4:.*program.scm:6:.*"), stack);
    assertEquals(3, stack.lines().filter(line -> line.contains("program.scm")).count(), stack);
    space.translate(source, "-O2 " + flags).ok();
    assertFalse(space.read("p.js").contains("sourceMappingURL"));
  }
}
