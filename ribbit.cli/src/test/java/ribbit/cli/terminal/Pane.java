package ribbit.cli.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/** A shell on a pseudo-terminal of tmux's, which says what a person would see there. */
final class Pane implements AutoCloseable {
  static final int WIDTH = 60;

  private static final long PATIENCE_NANOSECONDS = 60_000_000_000L;

  private final Workspace space;

  Pane(Workspace space) {
    this.space = space;
    String shell = "env HOME=\"$PWD\" PS1='$ ' LC_ALL=C.UTF-8 bash --norc --noediting";
    tmux("-f", "/dev/null", "new-session", "-d", "-x", "" + WIDTH, "-y", "12", shell);
    shows("$");
  }

  private String tmux(String... words) {
    List<String> command = new ArrayList<>(List.of(Tools.command("tmux"), "-u", "-S", "socket"));
    command.addAll(List.of(words));
    return space.execute("", command.toArray(String[]::new)).ok();
  }

  /** Types text as it is. A line feed in it is Enter. */
  Pane type(String text) {
    tmux("send-keys", "-l", "--", text.replace('\n', '\r'));
    return this;
  }

  /** Presses keys by tmux's names for them, which spaces separate. */
  Pane press(String keys) {
    tmux(("send-keys " + keys).split(" ", -1));
    return this;
  }

  Pane paste(String text) {
    tmux("set-buffer", text);
    tmux("paste-buffer", "-p");
    return this;
  }

  String screen(String... options) {
    List<String> words = new ArrayList<>(List.of("capture-pane", "-p"));
    words.addAll(List.of(options));
    return tmux(words.toArray(String[]::new)).replaceAll(" +\n", "\n").stripTrailing();
  }

  /** Waits until these are the last lines on the screen. */
  Pane shows(String... lines) {
    String expected = String.join("\n", lines);
    return await(
        expected,
        () -> {
          String screen = screen();
          return ("\n" + screen).endsWith("\n" + expected) ? expected : screen;
        });
  }

  Pane hasCursorIn(int column) {
    return await("" + column, () -> tmux("display-message", "-p", "#{cursor_x}").strip());
  }

  Pane await(String expected, Supplier<String> seen) {
    long deadline = System.nanoTime() + PATIENCE_NANOSECONDS;
    String latest = seen.get();
    for (; !latest.equals(expected) && System.nanoTime() < deadline; latest = seen.get()) {
      LockSupport.parkNanos(30_000_000);
    }
    assertEquals(expected, latest);
    return this;
  }

  @Override
  public void close() {
    tmux("kill-server");
  }
}
