package ribbit.host.jvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What scripts ask of the operating system. */
public final class Environment {
  private static String[] words;

  private Environment() {}

  /** With no name, the program is called after its jar. */
  public static void setCommandLine(String name, String[] arguments) {
    words = new String[arguments.length + 1];
    words[0] = name == null ? System.getProperty("java.class.path") : name;
    System.arraycopy(arguments, 0, words, 1, arguments.length);
  }

  public static Object commandLine() {
    return byteLists(Arrays.asList(words));
  }

  public static Object variables() {
    // A launcher that set LC_ALL for Java's sake gives the user's own entry, or nothing, in this.
    String locale = System.getProperty("ribbit.locale");
    List<String> entries = new ArrayList<>();
    for (Map.Entry<String, String> entry : System.getenv().entrySet()) {
      if (locale == null || !entry.getKey().equals("LC_ALL")) {
        entries.add(entry.getKey() + "=" + entry.getValue());
      } else if (!locale.isEmpty()) {
        entries.add(locale);
      }
    }
    return byteLists(entries);
  }

  public static Object clock(Object kind) {
    long micros =
        (Integer) kind == 0 ? System.currentTimeMillis() * 1000 : System.nanoTime() / 1000;
    long seconds = micros / 1_000_000;
    return Rib.listOf(
        new Object[] {
          (int) (seconds / 1_000_000), (int) (seconds % 1_000_000), (int) (micros % 1_000_000)
        },
        0);
  }

  private static Object byteLists(List<String> texts) {
    Object[] lists = new Object[texts.size()];
    for (int i = 0; i < lists.length; i++) {
      lists[i] = Rib.listOf(texts.get(i).getBytes(UTF_8));
    }
    return Rib.listOf(lists, 0);
  }

  /** Linux can say this of each descriptor. Elsewhere Java knows only of the console as a whole. */
  @SuppressWarnings("SystemConsoleNull")
  public static boolean isTerminal(Object handle) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + handle)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }
}
