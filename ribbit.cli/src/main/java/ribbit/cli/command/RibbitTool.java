package ribbit.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.spi.ToolProvider;

/** The command line as a tool that build systems can run in their own process. */
public final class RibbitTool implements ToolProvider {
  @Override
  public String name() {
    return "ribbit";
  }

  @Override
  public int run(PrintStream out, PrintStream err, String... arguments) {
    return new Commands(System.in, out, err).execute(List.of(arguments));
  }

  /** A writer takes only text, so a binary output must go to a file. */
  @Override
  public int run(PrintWriter out, PrintWriter err, String... arguments) {
    try (PrintStream printed = new PrintStream(new WriterStream(out), true, UTF_8);
        PrintStream messages = new PrintStream(new WriterStream(err), true, UTF_8)) {
      return run(printed, messages, arguments);
    }
  }
}
