package ribbit.cli.harness;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The programs with expected output, by folder. */
public final class Corpus {
  public static final Path FOLDER = Workspace.ROOT.resolve("ribbit.cli/src/test/corpus");

  private Corpus() {}

  public record Case(Path file) {
    public String name() {
      return FOLDER.relativize(file).toString().replace(".scm", "");
    }

    public String source() {
      return sibling(".scm");
    }

    public String input() {
      return Files.exists(FOLDER.resolve(name() + ".in")) ? sibling(".in") : "";
    }

    public String expected() {
      return sibling(".out");
    }

    private String sibling(String extension) {
      return Workspace.io(() -> Files.readString(FOLDER.resolve(name() + extension)));
    }
  }

  public static List<Case> in(String... folders) {
    List<Case> cases = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.list(FOLDER.resolve(folder))) {
        files
            .filter(file -> file.toString().endsWith(".scm"))
            .sorted()
            .map(Case::new)
            .forEach(cases::add);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    assertFalse(cases.isEmpty());
    return cases;
  }
}
