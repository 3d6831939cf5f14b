package ribbit.cli.command;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;

/** Shows on a terminal how far a long search has got, on one line that it then rubs out. */
final class ProgressLine implements DoubleConsumer, AutoCloseable {
  private final PrintStream terminal;
  private String shown = "";

  ProgressLine(PrintStream terminal) {
    this.terminal = terminal;
  }

  /** Says whether this process's standard error is a terminal. */
  @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have a console, and show nothing.
  static boolean isWatched() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      int version = Runtime.version().feature();
      return (version < 22 || version > 24) && System.console() != null;
    }
  }

  @Override
  public void accept(double done) {
    String line = "ribbit: searching for the smallest output, " + Math.round(100 * done) + "%";
    if (!line.equals(shown)) {
      shown = line;
      terminal.print("\r" + line);
      terminal.flush();
    }
  }

  @Override
  public void close() {
    if (!shown.isEmpty()) {
      terminal.print("\r" + " ".repeat(shown.length()) + "\r");
      terminal.flush();
    }
  }
}
