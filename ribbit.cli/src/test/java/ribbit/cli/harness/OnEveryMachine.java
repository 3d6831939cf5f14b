package ribbit.cli.harness;

import java.util.List;
import java.util.stream.Stream;

/** Builds a program for each host and engine, and runs it among the operating system's quirks. */
public abstract class OnEveryMachine extends InWorkspace {
  protected static final String SMALLEST = "-Oz -f= optimize/effort 0";
  protected static final String TINY = " -l r4rs";
  protected static final String C = "-t c";

  protected static final String COPY =
      "(do ((c (read-char) (read-char))) ((eof-object? c)) (write-char c))";

  protected static Stream<String> checked() {
    return Stream.of("-Os", SMALLEST, "-O2", "-t js", "-t python", "-t jvm", C);
  }

  protected static Stream<String> bothLibraries() {
    return checked().flatMap(flags -> Stream.of(flags, flags + TINY));
  }

  /** Makes the executable called program. The example C host is used through its template. */
  protected void build(String source, String flags) {
    if (!flags.startsWith(C)) {
      space.compile(source, flags).ok();
      return;
    }
    String compiler = Tools.command("cc");
    shell("cp \"$1\"/examples/c-host/src/main/resources/ribbit/host/c/rvm.c .", "" + Workspace.ROOT)
        .ok();
    space.translate(source, flags + " -r @rvm.c -o @program.c").ok();
    shell("\"$1\" -std=c99 -Wall -Wextra -pedantic -Werror -o program program.c -lm", compiler)
        .ok();
  }

  protected Outcome shell(String script, String... arguments) {
    List<String> start = List.of("bash", "-c", script, "bash");
    return space.execute(
        "", Stream.concat(start.stream(), Stream.of(arguments)).toArray(String[]::new));
  }

  /** Python can make the descriptors that neither Java nor a shell can. */
  protected Outcome python(String script) {
    String imports = "import os, pty, socket, subprocess, time\n";
    return space.execute("", Tools.command("python3"), "-c", imports + script);
  }
}
