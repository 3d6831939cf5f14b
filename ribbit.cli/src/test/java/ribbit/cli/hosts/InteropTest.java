package ribbit.cli.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/** Calls between Scheme and JavaScript or Python, by the programs in src/test/interop. */
class InteropTest extends InWorkspace {
  @BeforeEach
  void copyPrograms() {
    space.copy(Workspace.ROOT.resolve("ribbit.cli/src/test/interop"), ".");
  }

  @ParameterizedTest
  @CsvSource({
    "callbacks, -t js -m",
    "callbacks, -t js -O2",
    "callbacks, -t python",
    "callbacks, -t python -O2 -m",
    "js, -t js",
    "js, -t js -O2 -m",
    "python, -t python -m",
    "python, -t python -O2"
  })
  void aProgramCallsItsHostAndIsCalledBack(String name, String flags) {
    assertEquals(
        new Outcome(0, space.read(name + ".out"), ""),
        space.run(space.read(name + ".scm"), flags, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "node, use-stats.mjs, stats-js.out, -o @stats.mjs",
    "node, use-stats.mjs, stats-js.out, -o @stats.mjs -O2 -m",
    "python3, use_stats.py, stats-python.out, -o @stats.py",
    "python3, use_stats.py, stats-python.out, -o @stats.py -O2 -m"
  })
  void aLibraryBecomesAModule(String interpreter, String user, String expected, String flags) {
    space.ribbit("@stats.sld " + flags).ok();
    assertEquals(
        new Outcome(0, space.read(expected), ""),
        space.execute("", Tools.command(interpreter), user));
  }

  @Test
  void exportsMayHaveTheNamesOfTheRunTimeButNotOfEachOther() {
    String library =
        "(define-library (a) (import (scheme base)) (export %s %s) (begin (define %1$s 1) (define %2$s 2)))";
    space.write("a.sld", library.formatted("rib", "class"));
    space.ribbit("@a.sld -O2 -o @a.mjs").ok();
    space.write("user.mjs", "import { rib, class_ } from './a.mjs'; console.log(rib + class_);");
    assertEquals("3\n", space.execute("", Tools.command("node"), "user.mjs").ok());

    space.write("a.sld", library.formatted("λ", "word<?"));
    space.ribbit("@a.sld -m -o @a.mjs").ok();
    space.write(
        "user.mjs", "import { λ, isWordLess } from './a.mjs'; console.log(λ - isWordLess);");
    assertEquals("-1\n", space.execute("", Tools.command("node"), "user.mjs").ok());

    space.write("a.sld", library.formatted("add-up", "add-up!"));
    space.ribbit("@a.sld -o @a.py").assertFails(1, "would both be exported as `add_up`");
  }

  @Test
  void pythonModulesPassEachOthersErrorsAndProceduresAndLeaveTheLimitAlone() {
    space.ribbit("@stats.sld -o @one.py").ok();
    space.ribbit("@stats.sld -O2 -o @two.py").ok();
    String user =
        """
        import sys, one, two
        print(sys.getrecursionlimit(), one.apply_twice(two.count_down, 5), two.apply_twice(one.shout, "a"))
        try:
            one.apply_twice(two.refuse, [1])
        except two.SchemeError as error:
            print(error, error.irritants)
        """;
    assertEquals(
        "1000 5 A\nrefused: (1) [[1]]\n", space.execute(user, Tools.command("python3")).ok());
  }

  @Test
  void theProgramMaySetNodesExitCode() {
    assertEquals(
        4, space.run("(js-set! (js-global \"process\") \"exitCode\" 4)", "-t js", "").status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t js", "-t js -O2"})
  void anErrorInALaterCallbackEndsTheProgram(String flags) {
    Outcome outcome =
        space.run(
            """
            (import (scheme base) (scheme write) (ribbit js))
            (js-call (js-global) "setTimeout" (lambda () (display "later") (car 5)) 1)
            (display "now ")""",
            flags,
            "");
    assertEquals(new Outcome(70, "now later", "error: car: expected a pair, got 5\n"), outcome);
  }

  @Test
  void aWaitThatCannotEndIsAnError() {
    Outcome outcome =
        space.run("(js-await (js-new \"Promise\" (lambda (resolve) #f)))", "-t js", "");
    assertEquals(70, outcome.status());
    assertTrue(outcome.err().contains("nothing is left to settle"), outcome.err());
  }
}
