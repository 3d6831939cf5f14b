package ribbit.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Tools;

/**
 * Outputs that are descriptors, pipes, devices or links, which must be written and not replaced.
 */
class OutputStreamsTest extends InWorkspace {
  private static final String FLAGS = "-t js -l empty";

  @BeforeEach
  void compileToPlainFiles() {
    space.translate("(##putchar 65)", FLAGS + " -o @plain-o -x @plain-x").ok();
    space.write("log", "earlier\n");
  }

  /** Runs a script in which {@code compile} is Ribbit, in a process of its own, on the program. */
  private Outcome shell(String script) {
    return space.execute(
        "",
        "sh",
        "-c",
        "compile() { \"$java\" -XX:TieredStopAtLevel=1 -p \"$modules\" -m ribbit.cli/ribbit.cli.Main"
            + " program.scm %s \"$@\"; }; java=$0 modules=$1; %s".formatted(FLAGS, script),
        System.getProperty("java.home") + "/bin/java",
        System.getProperty("jdk.module.path"));
  }

  @ParameterizedTest
  @CsvSource({
    "-o, /dev/stdout, 1",
    "-x, /dev/stdout, 1",
    "-o, /dev/stderr, 2",
    "-x, /dev/fd/7, 7",
    "-o, /proc/self/fd/7, 7",
    "-o, /proc/thread-self/fd/1, 1",
    "-o, /proc/$$/fd/7, 7",
    "-o, link, 1",
    "-o, folder/7, 7"
  })
  void aLogIsAddedTo(String flag, String path, int number) {
    shell(
            "ln -s /dev/stdout first; ln -s first link; ln -s /dev/fd folder;"
                + " exec %3$d>>log; compile %1$s %2$s && echo later >&%3$d"
                    .formatted(flag, path, number))
        .ok();
    assertEquals("earlier\n" + space.read("plain" + flag) + "later\n", space.read("log"));
    assertFalse(Files.isExecutable(space.file("log")));
  }

  @Test
  void standardOutputKeepsItsPlaceAndGetsNoReport() {
    Outcome outcome = shell("echo before; compile -o /dev/stdout --size-report; echo after");
    assertEquals("before\n" + space.read("plain-o") + "after\n", outcome.ok());
    assertTrue(outcome.err().contains("total"), outcome.err());
  }

  @Test
  void pipesAreWrittenInPlace() {
    shell(
            "mkfifo pipe; cat pipe >named & compile -x pipe -o /dev/fd/7 7>&1 | cat >unnamed; wait; test -p pipe")
        .ok();
    assertEquals(space.read("plain-x"), space.read("named"));
    assertEquals(space.read("plain-o"), space.read("unnamed"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/dev/stdin <log", "/dev/fd/7 7<log", "closed"})
  void aDescriptorMustBeOpenForWriting(String output) {
    shell("ln -s /dev/fd/999 closed; compile -o " + output)
        .assertFails(1, "is not open for writing");
    assertEquals("earlier\n", space.read("log"));
    assertTrue(Files.isSymbolicLink(space.file("closed")));
  }

  @Test
  void aDeviceThatFailsLeavesTheOtherOutputAlone() {
    Tools.requireLinux();
    space
        .ribbit("@program.scm -o @log -x /dev/full " + FLAGS)
        .assertFails(1, "cannot write `/dev/full`: no space left");
    assertEquals("earlier\n", space.read("log"));
  }

  @Test
  void standardOutputTakesOneOutputUnderAnyName() {
    Tools.requireLinux();
    space.ribbit("@program.scm -o - -x /dev/fd/1 " + FLAGS).assertFails(2, "both name");
  }

  @Test
  void aLinkStaysALink() throws IOException {
    Files.createSymbolicLink(space.file("link"), Path.of("new"));
    space.ribbit("@program.scm -o @link " + FLAGS).ok();
    assertEquals(space.read("plain-o"), space.read("new"));
    Files.createSymbolicLink(space.file("loop"), Path.of("loop"));
    space.ribbit("@program.scm -o @loop " + FLAGS).assertFails(1, "too many levels");
    assertTrue(Files.isSymbolicLink(space.file("link")));
  }
}
