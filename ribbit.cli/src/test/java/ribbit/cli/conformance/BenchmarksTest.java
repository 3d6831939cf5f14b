package ribbit.cli.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Workspace;

/** The programs in bench/ give their results. They run long enough to reach code for hot loops. */
class BenchmarksTest extends InWorkspace {
  static Stream<Path> programs() {
    return Stream.of("paper", "work")
        .map(folder -> Workspace.ROOT.resolve("bench").resolve(folder).toFile())
        .flatMap(folder -> Stream.of(folder.listFiles()))
        .map(File::toPath)
        .sorted();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void printsWhatItsFirstLineSays(Path program) {
    String source = Workspace.io(() -> Files.readString(program));
    String expected = source.lines().findFirst().orElseThrow().replaceAll(".*Prints |\\.$", "");
    String library = source.contains("Needs big integers") ? "-l r4rs/tc" : "-l r4rs";
    space.write("original.txt", "x".repeat(50_000));
    for (String flags : List.of("-O2", library, library + " -t js -m")) {
      assertEquals(expected, space.output(source + "(display (run))", flags), flags);
    }
  }
}
