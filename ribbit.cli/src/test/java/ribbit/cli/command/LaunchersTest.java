package ribbit.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/** The three scripts that start Java: a checkout's, an image's, and the one before a jar. */
class LaunchersTest extends InWorkspace {
  private static final String JAVA_HOME = System.getProperty("java.home");

  /** Holds a checkout and an image in outline, with the modules under test. */
  @AutoClose private static final Workspace HOME = new Workspace();

  private static final String SHOW_VARIABLE =
      """
      (write (get-environment-variable (cadr (command-line))))
      (if (not (file-exists? (caddr (command-line)))) (exit 9))
      """;

  private enum Launcher {
    CHECKOUT("dépôt/ribbit"),
    IMAGE("imagé/bin/ribbit"),
    JAR("café");

    private final String script;

    Launcher(String script) {
      this.script = script;
    }

    String path() {
      return HOME.file(script).toString();
    }
  }

  @BeforeAll
  static void install() throws IOException {
    Tools.requireLinux();
    copy("ribbit", "dépôt/ribbit");
    copy("ribbit.cli/src/dist/java.sh", "dépôt/ribbit.cli/src/dist/java.sh");
    HOME.write("dépôt/pom.xml", "");
    Files.createDirectories(HOME.file("dépôt/ribbit.cli/src/main"));
    Path mods = Files.createDirectories(HOME.file("dépôt/mods"));
    List<String> modules = List.of(System.getProperty("jdk.module.path").split(File.pathSeparator));
    for (String module : modules) {
      if (Files.exists(Path.of(module, "ribbit/cli/Main.class"))) {
        String[] arguments = {
          "-c", "-f", mods + "/ribbit.cli.jar", "-e", "ribbit.cli.Main", "-C", module, "."
        };
        assertEquals(
            0, ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments));
      } else {
        Files.createSymbolicLink(mods.resolve(modules.indexOf(module) + ".jar"), Path.of(module));
      }
    }

    copy("ribbit.cli/src/dist/launcher", "imagé/bin/ribbit");
    copy("ribbit.cli/src/dist/java.sh", "imagé/lib/java.sh");
    Files.createSymbolicLink(HOME.file("imagé/bin/java"), Path.of(JAVA_HOME, "bin/java"));
    Files.createSymbolicLink(HOME.file("imagé/hosts"), mods);

    HOME.write("café.scm", SHOW_VARIABLE);
    HOME.ribbit("@café.scm -t jvm").ok();
  }

  private static void copy(String source, String name) throws IOException {
    Files.createDirectories(HOME.file(name).getParent());
    Files.copy(Workspace.ROOT.resolve(source), HOME.file(name), StandardCopyOption.COPY_ATTRIBUTES);
  }

  /** Runs a command with next to no environment but the entries, which have semicolons between. */
  private Outcome with(String entries, List<String> command) {
    List<String> words =
        new ArrayList<>(
            List.of("env", "-i", "PATH=" + System.getenv("PATH"), "JAVA_HOME=" + JAVA_HOME));
    Stream.of(entries.split(";")).filter(entry -> !entry.isEmpty()).forEach(words::add);
    words.addAll(command);
    return space.execute("", words.toArray(String[]::new));
  }

  /** Runs the program that prints a variable. Every path on the way has accents. */
  private String seen(String variable, Launcher launcher, String target, String entries) {
    String source = HOME.file("café.scm").toString();
    List<String> command = new ArrayList<>(List.of(launcher.path(), variable, source));
    if (launcher != Launcher.JAR) {
      command.addAll(1, List.of("run", source, "-t", target, "--"));
    }
    return with(entries, command).ok();
  }

  /** Returns the collector that Java names under -Xlog:gc. */
  private String collector(Launcher launcher, String entries) {
    List<String> command =
        launcher == Launcher.JAR
            ? List.of(launcher.path(), "HOME", ".")
            : List.of(launcher.path(), "--version");
    return with(entries, command).ok().replaceFirst("(?s).*?Using (\\w+).*", "$1");
  }

  @ParameterizedTest
  @EnumSource(names = {"CHECKOUT", "JAR"})
  void aClosedInputIsNotOneOfJavasFiles(Launcher launcher) {
    space.write("read.scm", "(write (read-char))");
    List<String> command = new ArrayList<>(List.of("sh", "-c", "\"$@\" <&-", "sh"));
    if (launcher == Launcher.JAR) {
      space.translate(space.read("read.scm"), "-t jvm -x @read").ok();
      command.add("./read");
    } else {
      command.addAll(List.of(launcher.path(), "run", "-t", "jvm", "read.scm"));
    }
    with("", command).assertFails(70, "cannot read from standard input");
  }

  static Stream<Arguments> collectors() {
    return forEachLauncher(
        "JAVA_TOOL_OPTIONS=-Xlog:gc -XX:+UseCompressedOops", "Serial",
        "JAVA_TOOL_OPTIONS=-Xlog:gc -XX:+UseG1GC", "G1",
        "JDK_JAVA_OPTIONS=-XX:+UseParallelGC -Xlog:gc", "Parallel",
        "_JAVA_OPTIONS=-Xlog:gc -XX:+UseG1GC", "G1",
        "JDK_JAVA_OPTIONS=-Xlog:gc @options", "Parallel",
        "JAVA_TOOL_OPTIONS=-Xlog:gc -XX:VMOptionsFile=options", "Parallel",
        "JAVA_TOOL_OPTIONS=-Xlog:gc -XX:Flags=flags", "Parallel");
  }

  static Stream<Arguments> locales() {
    return forEachLauncher(
        "", "#f",
        "LC_ALL=C", "\"C\"",
        "LC_ALL=", "\"\"",
        "LC_ALL=C.UTF-8", "\"C.UTF-8\"",
        "LANG=xx_XX.UTF-8", "#f",
        "LC_ALL=no such $locale", "\"no such $locale\"",
        "LANG=C.UTF-8;LC_TIME=xx_XX", "#f");
  }

  private static Stream<Arguments> forEachLauncher(String... pairs) {
    List<Arguments> cases = new ArrayList<>();
    for (Launcher launcher : Launcher.values()) {
      for (int i = 0; i < pairs.length; i += 2) {
        cases.add(Arguments.of(launcher, pairs[i], pairs[i + 1]));
      }
    }
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("collectors")
  void theUserMayChooseTheCollector(Launcher launcher, String entries, String expected) {
    space.write("options", "-XX:+UseParallelGC\n");
    space.write("flags", "+UseParallelGC\n");
    assertEquals(expected, collector(launcher, entries));
  }

  @ParameterizedTest
  @MethodSource("locales")
  void accentsWorkAndTheProgramSeesTheUsersLocale(
      Launcher launcher, String entries, String expected) {
    assertEquals(expected, seen("LC_ALL", launcher, "jvm", entries));
  }

  @ParameterizedTest
  @CsvSource({
    "CHECKOUT, x86, LANG=xx_XX.UTF-8, #f",
    "CHECKOUT, js, LC_ALL=POSIX, '\"POSIX\"'",
    "IMAGE, x86, LC_ALL=, '\"\"'",
    "IMAGE, python, LANG=C, #f"
  })
  void soDoesAProgramInItsOwnProcess(
      Launcher launcher, String target, String entries, String expected) {
    if (!target.equals("x86")) {
      Tools.command(target.equals("js") ? "node" : "python3");
    }
    assertEquals(expected, seen("LC_ALL", launcher, target, entries));
  }

  @ParameterizedTest
  @EnumSource(names = {"CHECKOUT", "IMAGE"})
  void aLaunchersOwnVariablesStayItsOwn(Launcher launcher) {
    assertEquals("\"mine\"", seen("self", launcher, "jvm", "self=mine"));
  }

  @ParameterizedTest
  @EnumSource(names = {"CHECKOUT", "IMAGE"})
  void aRelativeLinkInALinkedFolderWorks(Launcher launcher) throws IOException {
    Path folder = Files.createDirectories(space.file("deep/down/bin")).toRealPath();
    Files.createSymbolicLink(
        folder.resolve("ribbit"), folder.relativize(Path.of(launcher.path()).toRealPath()));
    Files.createSymbolicLink(space.file("bin"), folder);
    assertTrue(with("", List.of("bin/ribbit", "--version")).ok().startsWith("ribbit "));
  }

  @Test
  void aCheckoutIsBuiltInALocaleWithAccents() throws IOException {
    HOME.execute("", "cp", "-R", "dépôt", space.file("dépôt").toString()).ok();
    Files.delete(space.file("dépôt/mods/ribbit.cli.jar"));
    Path maven = space.write("tools/mvn", "#!/bin/sh\nlocale charmap\nexit 1\n");
    assertTrue(maven.toFile().setExecutable(true));
    String path = "PATH=" + maven.getParent() + ":" + System.getenv("PATH");
    with("LANG=xx_XX.UTF-8;" + path, List.of("dépôt/ribbit"))
        .assertFails(1, "\nUTF-8\nribbit: the build failed");
  }
}
