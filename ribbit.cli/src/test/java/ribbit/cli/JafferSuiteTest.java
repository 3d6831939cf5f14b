package ribbit.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Aubrey Jaffer's R4RS test suite, read from where Debian installs it. */
class JafferSuiteTest extends InWorkspace {
  private static final String OPTIONAL_PARTS = "(test-cont) (test-sc4) (test-delay)";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-l r4rs",
        "-l r4rs -Oz",
        "-l r4rs -O0 -e original",
        "-Os",
        "-O0 -f- prim-no-arity"
      })
  void passesInTheRepl(String flags) {
    copySuite();
    check(space.run("(repl)", flags, "(load \"r4rstest.scm\")" + OPTIONAL_PARTS).ok(), flags);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-l r4rs",
        "-l r4rs -Oz",
        "-l r4rs -O0 -e original",
        "-Os",
        "-O0 -f- prim-no-arity"
      })
  void passesCompiled(String flags) {
    copySuite();
    check(space.output("(##include \"r4rstest.scm\")" + OPTIONAL_PARTS, flags), flags);
  }

  private void copySuite() {
    Path suite = Tools.installed("/usr/share/doc/scm/examples/r4rstest.scm", "scm");
    Workspace.io(() -> Files.copy(suite, space.file("r4rstest.scm")));
  }

  private static void check(String output, String flags) {
    boolean checked = !flags.contains("-l r4rs");
    assertEquals(checked, output.contains(";testing bignums"));
    assertEquals(List.of(), output.lines().filter(line -> line.contains("BUT EXPECTED")).toList());
    assertEquals(checked ? 5 : 4, output.lines().filter("Passed all tests"::equals).count());
  }
}
