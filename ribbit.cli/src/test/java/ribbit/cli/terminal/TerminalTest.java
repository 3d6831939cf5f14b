package ribbit.cli.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;

/** The REPL as a person at a terminal has it. */
class TerminalTest extends InWorkspace {
  private static final String BANNER = "Ribbit Scheme. Type ,help for help, and Ctrl-D to leave.";

  private static final String SAME_MODES = "[ \"$(stty -g)\" = \"$modes\" ] && echo same\n";

  private Pane start(String flags, String command) {
    space.compile("(repl)", flags).ok();
    return new Pane(space).type("modes=$(stty -g); " + command + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-O2", "-t js -m", "-t python -m", "-t jvm"})
  void eachHostEditsStopsAndRestoresTheTerminal(String flags) {
    try (Pane pane = start(flags, "./program")) {
      pane.shows(BANNER, ">").type("(define kept 4)").press("Left").type("2\n");
      pane.shows("> (define kept 42)", ">").type("(half typed").press("C-c");
      pane.shows("> (half typed^C", ">");
      for (String wait : new String[] {"(do () (#f))", "(read-line)"}) {
        pane.type("(begin (display 1) (newline) " + wait + ")\n").shows("1").press("C-c");
        pane.shows("1", "^C", "error: interrupted", ">");
      }
      pane.type("(begin (display 2) (newline) (list kept (read-line)))\n").shows("2");
      pane.type("more\n").shows("more", "(42 \"more\")", ">").press("C-z");
      pane.await("true", () -> "" + pane.screen().matches("(?s).*Stopped.*\n\\$"));
      pane.type("fg >/dev/null\n").shows(">").type("(exit 3)\n").shows("$");
      pane.type("echo $?; " + SAME_MODES).shows("3", "same", "$");

      pane.type("sh -c 'echo $$ >pid; exec ./program'; " + SAME_MODES).shows(BANNER, ">");
      pane.press("Up").shows("> (exit 3)");
      space.execute("", "sh", "-c", "kill $(cat pid)").ok();
      pane.await("true", () -> "" + pane.screen().endsWith("same\n$"));
    }
  }

  @Test
  void editsFormsOverSeveralLines() {
    try (Pane pane = start("", "./program")) {
      pane.shows(">").type("(define (f x)\n(if (< x 2)\n\"a(\n\"\n(list x\n2");
      pane.shows(
          "> (define (f x)",
          "    (if (< x 2)",
          "        \"a(",
          "  \"",
          "        (list x",
          "              2");
      pane.type(")").await("true", () -> "" + pane.screen("-e").contains("\033[7m(\033[0m"));
      pane.press("Up Up Up Up C-e Left BSpace")
          .type("5")
          .press("Down Down Down Down C-e")
          .type("))\n");
      pane.shows(">").type("(f 4)\n").shows("\"a(\\n\"", ">");

      pane.type("one two three").press("M-b C-t C-a M-d C-e Space C-y").shows(">  twot hree one");
      pane.press("C-w C-w C-_").shows(">  twot hree").press("Home DC M-f C-k").shows("> twot");
      pane.press("C-u").type("(call-with-cu\t").shows("> (call-with-current-continuation");
      pane.press("C-u").type("vector-f\t").shows("vector-fill!     vector-for-each", "> vector-f");

      pane.press("C-u").type("\"漢e\u0301字\"").hasCursorIn(9).press("Left Left Left").hasCursorIn(5);
      pane.press("DC Enter").shows("\"漢字\"", ">").type("'" + "x".repeat(56) + "漢y");
      pane.shows("> '" + "x".repeat(56), "漢y").press("C-a").hasCursorIn(2).press("C-k");

      pane.paste("(list 1\n\t2)\n(+ 1\n 2)").shows("> (list 1", "   2)", "  (+ 1", "   2)");
      pane.press("Enter")
          .shows("(1 2)", "3", ">")
          .press("C-r")
          .type("f 4")
          .shows("search f 4> (f 4)");
      pane.press("C-e BSpace").type("0)\n").shows("(40 2)", ">");
      pane.paste("'(" + "1\n".repeat(20) + ")").press("Up ".repeat(20) + "C-e").type("0\n");
      pane.shows("(10" + " 1".repeat(19) + ")", ">");
      pane.press("C-d").shows(">", "$");
      assertTrue(
          space.read(".ribbit_history").contains("\n(list 1\n\t\t2)\n\t(+ 1\n\t 2)\n(f 40)\n"));
    }
  }

  @Test
  void helpsAndCutsValuesShort() {
    try (Pane pane = start("", "RIBBIT_HISTORY=/dev/full ./program")) {
      pane.shows(">").type(",help\n");
      pane.await("true", () -> "" + pane.screen().matches("(?s).*Ctrl-C .*\n>"));
      pane.type("(make-list 1000000 0)\n");
      pane.await("true", () -> "" + pane.screen("-J").endsWith("0 0 ...\n>"));
      pane.type("(make-string 100000 #\\a)\n");
      pane.await("true", () -> "" + pane.screen("-J").endsWith("aaa...\n>"));
      pane.type("(let ((x (list 1))) (set-cdr! x x) x)\n").shows("#0=(1 . #0#)", ">");
      pane.type("(length '#0=(1 . #0#))\n")
          .shows("error: length: expected a list, got #0=(1 . #0#)", ">");
      pane.type("(do ((n 0 (+ n 1)) (x 1 (cons x x))) ((= n 60) x))\n");
      pane.await("true", () -> "" + pane.screen("-J").endsWith("...\n>"));
      pane.type("(begin (display \"Name: \") (read-line))\n").shows("Name:");
      pane.type("Bob\n").shows("Name: Bob", "\"Bob\"", ">");
      pane.type("(list (delay 1) \"ca\t\")\n").shows("(#<promise> \"ca\\t\")", ">");
      pane.type(",quit\n").shows("$");
    }
  }

  @Test
  void stepsAsideForADumbTerminal() {
    try (Pane pane = start("", "TERM=dumb ./program")) {
      pane.shows(BANNER, ">").type("(half\n").press("C-c");
      pane.await("true", () -> "" + pane.screen().endsWith("^C\nerror: interrupted\n>"));
      pane.type("(read-line) \nnext\n").shows("\"next\"", ">").press("C-d").shows(">", "$");
    }
  }

  @Test
  void isLeftOutOfTheSmallestBuild() {
    String features = space.translate("(repl)", "--emit features " + Flags.QUICK_OZ).ok();
    assertEquals(
        0, features.lines().filter(line -> line.matches("\\s*##terminal(\\s.*)?")).count());
    assertTrue(features.contains("##terminal-fd?"));
  }
}
