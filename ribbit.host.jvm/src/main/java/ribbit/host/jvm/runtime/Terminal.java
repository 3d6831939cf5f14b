package ribbit.host.jvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/** The modes of the terminal, for which Java has no interface, so that it must run {@code stty}. */
public final class Terminal extends Thread {
  private static final int RAW = 1;
  private static final int SUSPEND = 2;
  private static final int CATCH = 3;

  /** The settings to go back to, or null while they are in force. */
  private static volatile String usual;

  private Terminal() {}

  public static Object control(Object request) throws InterruptedException {
    Output.flush();
    int kind = (Integer) request;
    if (kind == RAW) {
      return makeRaw();
    }
    if (kind == CATCH) {
      Interrupts.begin();
      Interrupts.stopsReading = true;
      Runtime.getRuntime().addShutdownHook(new Terminal());
    }
    restore();
    if (kind == SUSPEND) {
      shell("kill -TSTP 0");
    }
    return Rib.FALSE;
  }

  private static Object makeRaw() throws InterruptedException {
    String[] words =
        shell("stty -g && stty size && stty -icanon -echo -isig -iexten -ixon min 1 time 0")
            .split("\\s+", -1);
    if (words.length < 3) {
      return Rib.FALSE;
    }
    usual = usual == null ? words[0] : usual;
    return new Rib(Integer.valueOf(words[2]), Integer.valueOf(words[1]), Rib.PAIR);
  }

  private static void restore() throws InterruptedException {
    if (usual != null) {
      shell("stty \"$0\"");
      usual = null;
    }
  }

  /** Returns what the commands print, or nothing if they fail. They get the settings as $0. */
  private static String shell(String commands) throws InterruptedException {
    try {
      Process process =
          new ProcessBuilder("/bin/sh", "-c", commands, String.valueOf(usual))
              .redirectInput(ProcessBuilder.Redirect.INHERIT)
              .start();
      String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
      return process.waitFor() == 0 ? printed : "";
    } catch (IOException noShell) {
      return "";
    }
  }

  /** Runs when a signal ends the process. */
  @Override
  public void run() {
    if (usual != null) {
      System.out.print("\033[?2004l");
      System.out.flush();
      try {
        restore();
      } catch (InterruptedException e) {
        interrupt();
      }
    }
  }
}
