package ribbit.cli.system;

import java.util.List;
import java.util.stream.Stream;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/** Builds a program for each host and engine, and runs it among the operating system's quirks. */
abstract class OnEveryMachine extends InWorkspace {
  static final String SMALLEST = "-Oz -f= optimize/effort 0";
  static final String TINY = " -l r4rs";
  static final String C = "-t c";

  static final String COPY = "(do ((c (read-char) (read-char))) ((eof-object? c)) (write-char c))";

  static Stream<String> checked() {
    return Stream.of("-Os", SMALLEST, "-O2", "-t js", "-t python", "-t jvm", C);
  }

  static Stream<String> bothLibraries() {
    return checked().flatMap(flags -> Stream.of(flags, flags + TINY));
  }

  /** Makes the executable called program. The example C host is used through its template. */
  void build(String source, String flags) {
    if (!flags.startsWith(C)) {
      space.compile(source, flags).ok();
      return;
    }
    String compiler = Tools.command("cc");
    shell("cp \"$1\"/examples/c-host/src/main/resources/ribbit/host/c/rvm.c .", "" + Workspace.ROOT)
        .ok();
    space.translate(source, flags + " -r @rvm.c -o @program.c").ok();
    shell("\"$1\" -std=c99 -Wall -Wextra -pedantic -Werror -o program program.c", compiler).ok();
  }

  Outcome shell(String script, String... arguments) {
    List<String> start = List.of("bash", "-c", script, "bash");
    return space.execute(
        "", Stream.concat(start.stream(), Stream.of(arguments)).toArray(String[]::new));
  }

  /** Python can make the descriptors that neither Java nor a shell can. */
  Outcome python(String script) {
    String imports = "import os, pty, socket, subprocess, time\n";
    return space.execute("", Tools.command("python3"), "-c", imports + script);
  }
}
