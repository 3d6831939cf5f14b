package ribbit.cli.harness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What the tests need from the machine. If it is absent they are skipped, or in CI they fail. */
public final class Tools {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Tools() {}

  public static void requireLinux() {
    require(
        System.getProperty("os.name").equals("Linux")
            && System.getProperty("os.arch").equals("amd64"),
        "x86-64 Linux");
  }

  /** Returns the path of a command. */
  public static String command(String name) {
    Optional<Path> found =
        Stream.of(pathWithoutShims().split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), "the command " + name);
    return found.orElseThrow().toString();
  }

  /**
   * Returns the PATH less the folders of version managers such as pyenv, if the system has the
   * interpreters too. Their scripts take longer to start one than most tests take.
   */
  static String pathWithoutShims() {
    List<String> folders = List.of(System.getenv("PATH").split(File.pathSeparator));
    List<String> plain = folders.stream().filter(folder -> !folder.endsWith("/shims")).toList();
    boolean isEnough =
        Stream.of("python3", "node", "java")
            .allMatch(
                name ->
                    plain.stream().anyMatch(folder -> Files.isExecutable(Path.of(folder, name))));
    return String.join(File.pathSeparator, isEnough ? plain : folders);
  }

  /** Returns the path of a file that a Debian package installs. */
  public static Path installed(String path, String debianPackage) {
    require(Files.exists(Path.of(path)), path + ", from the package " + debianPackage);
    return Path.of(path);
  }

  private static void require(boolean present, String what) {
    if (System.getenv("CI") != null) {
      assertTrue(present, "CI needs " + what);
    }
    Assumptions.assumeTrue(present, "this test needs " + what);
  }
}
