package ribbit.cli.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static ribbit.cli.harness.Tools.JAVA;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Tools;

/** Ribbit inside another program, which may have no modules. */
class ClassPathTest extends InWorkspace {
  private static final String MODULES = System.getProperty("jdk.module.path");

  @Test
  void theClassPathHasEveryHost() {
    assertEquals(
        space.ribbit("hosts").ok(),
        space.execute("", JAVA, "-cp", MODULES, "ribbit.cli.Main", "hosts").ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"jvm", "x86"})
  void theToolGivesAProgramItsWriters(String host) {
    Tools.requireLinux();
    Path program = space.write("program.scm", "(display (make-string 9000 #\\é)) (car 5)");
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        ToolProvider.findFirst("ribbit")
            .orElseThrow()
            .run(new PrintWriter(out), new PrintWriter(err), "run", program.toString(), "-t", host);
    assertEquals(List.of(70, "é".repeat(9000)), List.of(status, out.toString()));
    assertTrue(err.toString().endsWith("error: car: expected a pair, got 5\n"), err::toString);
  }

  /** The heap has room for a few dozen engines. */
  @Test
  void aThousandEnginesLeaveNothingBehind() {
    space.write(
        "Many.java",
        """
        import java.lang.management.ManagementFactory;
        import javax.script.*;
        class Many {
          static void use(int count) throws Exception {
            for (int i = 0; i < count; i++) {
              new ScriptEngineManager().getEngineByName("ribbit").eval("(define x (java-new \\"Object\\"))");
            }
          }
          public static void main(String[] arguments) throws Exception {
            use(100);
            int threads = Thread.activeCount();
            int classes = ManagementFactory.getClassLoadingMXBean().getLoadedClassCount();
            use(900);
            System.out.print(Thread.activeCount() <= threads
                && ManagementFactory.getClassLoadingMXBean().getLoadedClassCount() < classes + 50);
          }
        }""");
    assertEquals(
        "true",
        space
            .execute(
                "",
                JAVA,
                "-Xmx96m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                MODULES,
                "Many.java")
            .ok());
  }
}
