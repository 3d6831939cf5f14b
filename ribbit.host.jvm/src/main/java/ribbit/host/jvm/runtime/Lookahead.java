package ribbit.host.jvm.runtime;

import java.io.IOException;
import java.nio.channels.FileChannel;

/**
 * Says whether a read would wait. Java cannot poll a pipe, and counts no bytes both in an empty one
 * and at its end. So another thread makes the read, and the answer is whether that has returned.
 */
public final class Lookahead {
  /** How long a read that the system has been asked for may take, if it need not wait. */
  private static final long PATIENCE_MILLISECONDS = 20;

  private Lookahead() {}

  public static boolean isReady(Object handle) throws InterruptedException {
    Input input = Input.open.get(handle);
    if (input.reader == null && (input.buffer.hasRemaining() || isFile(input))) {
      return true;
    }
    Output.flush();
    if (input.reader == null) {
      startReader(input);
      while (input.reader.isAlive() && !hasAsked(input.reader)) {
        input.reader.join(1);
      }
      input.reader.join(PATIENCE_MILLISECONDS);
    }
    return !input.reader.isAlive();
  }

  static void startReader(Input input) {
    input.reader = new Thread(input);
    input.reader.setDaemon(true);
    input.reader.start();
  }

  /** A file always has its next byte or its end ready, and only a file has a position. */
  private static boolean isFile(Input input) {
    try {
      return input.channel instanceof FileChannel file && file.position() >= 0;
    } catch (IOException e) {
      return false;
    }
  }

  /** Says whether the thread is in the system call, or is pausing because that found nothing. */
  private static boolean hasAsked(Thread reader) {
    StackTraceElement[] calls = reader.getStackTrace();
    return calls.length > 0
        && calls[0].isNativeMethod()
        && (calls[0].getMethodName().startsWith("read") || calls[0].getMethodName().equals("park"));
  }
}
