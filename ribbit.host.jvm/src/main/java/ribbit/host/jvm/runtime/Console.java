package ribbit.host.jvm.runtime;

import java.io.IOException;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;

/** Lets the process that a program runs in give it a console, and tidy up after it. */
public final class Console {
  private static boolean hasOtherOutput;

  private Console() {}

  /** What is still to be written goes to the earlier channels, if it can. */
  public static void writeTo(WritableByteChannel out, WritableByteChannel err) {
    Output.drain();
    Output.channels.set(1, out);
    Output.channels.set(2, err);
    hasOtherOutput = true;
  }

  public static void readFrom(ReadableByteChannel in) {
    Input.open.put(0, new Input(in));
  }

  public static boolean isTerminal(Object handle) {
    return (handle.equals(0) || !hasOtherOutput) && Environment.isTerminal(handle);
  }

  /** Ends the threads that watch a program, and closes the files that it has left open. */
  public static void release() throws IOException {
    for (Runnable watcher : Machine.watchers) {
      if (watcher instanceof Thread thread) {
        thread.interrupt();
      }
    }
    for (WritableByteChannel file : Output.channels.subList(3, Output.channels.size())) {
      if (file != null) {
        file.close();
      }
    }
  }
}
