package ribbit.cli.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static ribbit.cli.hosts.Browser.DOWN;
import static ribbit.cli.hosts.Browser.ENTER;
import static ribbit.cli.hosts.Browser.SHIFT_ENTER;
import static ribbit.cli.hosts.Browser.UP;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Workspace;

/** Web pages, opened from files and used through the keyboard and the buttons. */
class WebTest extends InBrowser {
  private void open(String source, String flags) {
    space.translate(source, "-o @page.html " + flags).ok();
    browser.open(space.file("page.html"));
  }

  private static String settledStatus() {
    return Browser.await(() -> text("#status"), status -> !status.matches("|Running"));
  }

  private static String draft() {
    return browser.evaluate("document.getElementById('editor').value");
  }

  private static void type(String keys) {
    browser.type("#editor", keys);
  }

  private static void assertLast(String kind, String expected) {
    assertEquals("Ready", settledStatus());
    assertEquals(expected, text("#transcript > ." + kind + ":last-child"), () -> text("pre"));
  }

  private static void assertAnswers(String keys, String kind, String expected) {
    settledStatus();
    type(keys + ENTER);
    assertLast(kind, expected);
  }

  @Test
  void theReplEvaluatesWholeFormsAndRecallsThem() {
    open("(repl)", "");
    assertAnswers("(expt 2 70)", "output", "1180591620717411303424\n");
    assertAnswers("(define a 1) (define b 2) a b ; (", "output", "1\n2\n");
    assertAnswers("(car 5)", "error", "error: car: expected a pair, got 5\n");
    assertAnswers("(display \"<b>é</b>\")", "output", "<b>é</b>\n");

    type("(list #\\) \")\" #| ) |# ; )" + ENTER);
    assertEquals("(list #\\) \")\" #| ) |# ; )\n  ", draft());
    assertAnswers("#\\()", "output", "(#\\) \")\" #\\()\n");
    type("1" + SHIFT_ENTER + "2");
    assertEquals("1\n2", draft());
    browser.click("#run");
    assertLast("output", "1\n2\n");

    assertAnswers("(+ 1 2)", "output", "3\n");
    type("draft" + UP);
    assertEquals("(+ 1 2)", draft());
    type(UP);
    assertEquals("1\n2", draft());
    type(DOWN + DOWN);
    assertEquals("draft", draft());
  }

  @Test
  void theExampleHasEveryLibraryAndKeepsItsHistory() {
    open(Workspace.io(() -> Files.readString(Workspace.ROOT.resolve("examples/repl.scm"))), "");
    assertAnswers("(sort (iota 3 .5) >)", "output", "(2.5 1.5 0.5)\n");
    browser.open(space.file("page.html"));
    settledStatus();
    type(UP);
    assertEquals("(sort (iota 3 .5) >)", draft());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-O2 -m"})
  void definitionsOutliveEndlessLoopsPrintingAndRecursion(String flags) {
    open("(repl)", "--heap 16m " + flags);
    assertAnswers("(define kept 42) kept", "output", "42\n");
    type("(let loop () (loop))" + ENTER);
    assertEquals("Running", text("#status"));
    browser.click("#stop");
    assertLast("error", "error: interrupted\n");

    type("(do () (#f) (display \"é€\") (newline))" + ENTER);
    Browser.await(
        () -> browser.evaluate("document.getElementById('trimmed').hidden"), "false"::equals);
    browser.click("#stop");
    assertLast("error", "error: interrupted\n");
    String flood = text(".output");
    assertTrue(flood.length() <= 100000 && flood.matches("[é€\n]+"));

    assertAnswers("(let deeper () (+ 1 (deeper)))", "error", "error: the recursion is too deep\n");
    assertAnswers("kept", "output", "42\n");
  }

  @Test
  void theTinyReplWorksAndStopEndsIt() {
    open("(repl)", "-l r4rs");
    assertAnswers("(* 6" + ENTER + "7)", "output", "42\n");
    type("(let loop () (loop))" + ENTER);
    browser.click("#stop");
    assertEquals("Stopped", settledStatus());
    browser.click("#restart");
    Browser.await(() -> text("#status"), "Ready"::equals);
  }

  @ParameterizedTest
  @ValueSource(strings = {"r4rs", "r4rs/tc", "r4rs -O2", "r7rs -O2 -g"})
  void aProgramHasInputFilesAndAStatus(String library) {
    open(
        """
        (display "Name? ")
        (call-with-output-file "name" (lambda (port) (display (read-line) port)))
        (write (call-with-input-file "name" read-line))
        (exit (if (eof-object? (read-char)) 3 4))""",
        "-l " + library);
    assertEquals("Waiting for input", settledStatus());
    type("Zoé :(" + ENTER);
    settledStatus();
    browser.click("#end");
    assertEquals("Ended with status 3", settledStatus());
    assertEquals("Name? Zoé :(\n\"Zoé :(\"", text("#transcript"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-O0", "-Oz", "-O2", "-l r4rs -e original"})
  void markupInStringsAndPrimitivesIsText(String flags) {
    open(
        """
        (define-primitive (width) "() => String.raw`</script><!--<script>`.length,")
        (display "</script><!-- <b>é</b> >tpircs/< --!<")
        (display (width))""",
        flags);
    assertEquals("Ended with status 0", settledStatus());
    assertEquals("</script><!-- <b>é</b> >tpircs/< --!<21", text("#transcript"));
  }

  @Test
  void theFeatureChoosesAPageWhichIsNoExecutable() {
    space.translate("(display 1)", "-t js -f+ js/web").ok();
    assertTrue(space.read("program.html").startsWith("<!doctype html>"));
    space.translate("1", "-t js -f+ js/web -x @page").assertFails(2, "cannot make an executable");
  }
}
