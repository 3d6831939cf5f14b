package ribbit.cli.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/** The programs in bench/ give their results. They run long enough to reach code for hot loops. */
class BenchmarksTest extends InWorkspace {
  static Stream<Path> programs() {
    return Stream.of("paper", "work", "floats", "features", "slow")
        .map(folder -> Workspace.ROOT.resolve("bench").resolve(folder).toFile())
        .flatMap(folder -> Stream.of(folder.listFiles()))
        .map(File::toPath)
        .sorted();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void printsWhatItsFirstLineSays(Path program) {
    String source = Workspace.io(() -> Files.readString(program));
    String expected = resultOf(program);
    String library = source.contains("Needs big integers") ? "-l r4rs/tc" : "-l r4rs";
    space.write("original.txt", "x".repeat(50_000));
    boolean isR4rs =
        List.of("paper", "work").contains(program.getParent().getFileName().toString());
    for (String flags :
        isR4rs ? List.of("-O2", library, library + " -t js -m") : List.of("-O2", "-t jvm -O2")) {
      assertEquals(expected, space.output(source + "(display (run))", flags), flags);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "jacal-polynomials, x86",
    "syntactic-closures, x86",
    "format, x86",
    "macros-that-work, jvm",
    "printf, jvm"
  })
  void otherPeoplesProgramsWorkWhenOptimised(String name, String target) {
    Tools.installed("/usr/share/slib", "slib");
    Tools.installed("/usr/lib/jacal", "jacal");
    Path bench = Workspace.ROOT.resolve("bench");
    Path program = bench.resolve("real/" + name + ".scm");
    String source =
        space
            .execute(
                "",
                Tools.command("python3"),
                "-B",
                bench.resolve("programs.py").toString(),
                program.toString())
            .ok();
    assertEquals(resultOf(program), space.output(source, "-O2 -t " + target));
  }

  private static String resultOf(Path program) {
    return Workspace.io(() -> Files.readAllLines(program)).get(0).replaceAll(".*Prints |\\.$", "");
  }
}
