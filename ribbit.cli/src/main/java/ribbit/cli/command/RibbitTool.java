package ribbit.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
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
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        run(
            new PrintStream(printed, true, UTF_8),
            new PrintStream(messages, true, UTF_8),
            arguments);
    out.append(printed.toString(UTF_8)).flush();
    err.append(messages.toString(UTF_8)).flush();
    return status;
  }
}
