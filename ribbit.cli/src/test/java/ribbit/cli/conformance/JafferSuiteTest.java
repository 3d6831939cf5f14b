package ribbit.cli.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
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

  /** Four checks want these to be eqv? or equal?, which R7RS forbids. */
  private static final String SIGNED_ZEROS = " 0.0 -0.0)  ==> #f";

  @ParameterizedTest
  @MethodSource("flags")
  void passesInTheRepl(String flags) {
    copySuite(flags);
    check(space.run("(repl)", flags, "(load \"r4rstest.scm\")" + OPTIONAL_PARTS).ok(), flags);
  }

  @ParameterizedTest
  @MethodSource("flags")
  void passesCompiled(String flags) {
    copySuite(flags);
    check(space.output("(##include \"r4rstest.scm\")" + OPTIONAL_PARTS, flags), flags);
  }

  static Stream<String> flags() {
    return Stream.of(
            "",
            Flags.QUICK_OZ,
            "-O2",
            "-O0 -e original -f- prim-no-arity",
            "-t js",
            "-t js -O2",
            "-t python -m",
            "-t python -O2",
            "-t jvm")
        .flatMap(flags -> Stream.of("-l r4rs " + flags, flags));
  }

  /**
   * Its 15,000 printed floats take the slow builds a minute each, so they need {@code -Dturns=1}.
   */
  private void copySuite(String flags) {
    Path suite = Tools.installed("/usr/share/doc/scm/examples/r4rstest.scm", "scm");
    String text = Workspace.io(() -> Files.readString(suite));
    boolean isSlow = flags.matches(".*(-Oz|-O0|python).*") && Integer.getInteger("turns", 0) != 1;
    space.write("r4rstest.scm", isSlow ? text.replace("\t (test-inexact-printing)", "#f") : text);
  }

  private static void check(String output, String flags) {
    boolean hasTower = !flags.contains("-l r4rs");
    boolean hasBigIntegers = hasTower || flags.contains("python");
    assertEquals(hasBigIntegers, output.contains(";testing bignums"));
    assertEquals(hasTower, output.contains(" 4.0e300+4.0e300i)  ==> 0.25"));
    List<String> lines = output.lines().toList();
    List<String> failed =
        IntStream.range(1, lines.size())
            .filter(row -> lines.get(row).contains("BUT EXPECTED"))
            .mapToObj(row -> lines.get(row - 1).replaceFirst("^\\S+", ""))
            .toList();
    assertEquals(Collections.nCopies(hasTower ? 4 : 0, SIGNED_ZEROS), failed);
    long reports =
        lines.stream().filter(line -> line.matches("Passed all tests|errors were:")).count();
    assertEquals(hasTower ? 6 : hasBigIntegers ? 5 : 4, reports);
  }
}
