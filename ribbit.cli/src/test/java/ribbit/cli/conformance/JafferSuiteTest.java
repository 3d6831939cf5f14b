package ribbit.cli.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/** Aubrey Jaffer's R4RS test suite, read from where Debian installs it. */
class JafferSuiteTest extends InWorkspace {
  private static final String OPTIONAL_PARTS = "(test-cont) (test-sc4) (test-delay)";

  @ParameterizedTest
  @MethodSource("flags")
  void passesInTheRepl(String flags) {
    copySuite();
    check(space.run("(repl)", flags, "(load \"r4rstest.scm\")" + OPTIONAL_PARTS).ok(), flags);
  }

  @ParameterizedTest
  @MethodSource("flags")
  void passesCompiled(String flags) {
    copySuite();
    check(space.output("(##include \"r4rstest.scm\")" + OPTIONAL_PARTS, flags), flags);
  }

  static Stream<String> flags() {
    return Stream.of(
            "",
            Flags.QUICK_OZ,
            "-O2",
            "-O0 -e original -f- prim-no-arity",
            "-t js",
            "-t python -m",
            "-t jvm")
        .flatMap(flags -> Stream.of("-l r4rs " + flags, flags));
  }

  private void copySuite() {
    Path suite = Tools.installed("/usr/share/doc/scm/examples/r4rstest.scm", "scm");
    Workspace.io(() -> Files.copy(suite, space.file("r4rstest.scm")));
  }

  private static void check(String output, String flags) {
    boolean hasBigIntegers = !flags.contains("-l r4rs") || flags.contains("python");
    assertEquals(hasBigIntegers, output.contains(";testing bignums"));
    assertEquals(List.of(), output.lines().filter(line -> line.contains("BUT EXPECTED")).toList());
    assertEquals(hasBigIntegers ? 5 : 4, output.lines().filter("Passed all tests"::equals).count());
  }
}
