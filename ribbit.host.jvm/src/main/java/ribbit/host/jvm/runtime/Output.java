package ribbit.host.jvm.runtime;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Writing. A handle is an index, as a file descriptor would be. There is one buffer, so output to
 * several files stays in order.
 */
public final class Output {
  static final int BUFFER_SIZE = 16384;
  private static final int BROKEN_PIPE_STATUS = 141;

  static List<WritableByteChannel> channels = new ArrayList<>();
  static ByteBuffer pending = ByteBuffer.allocate(BUFFER_SIZE);
  private static int pendingHandle;

  /** A pipe that has no reader, or null until a write has failed. */
  private static Pipe unread;

  static {
    channels.add(null);
    channels.add(new FileOutputStream(FileDescriptor.out).getChannel());
    channels.add(new FileOutputStream(FileDescriptor.err).getChannel());
  }

  private Output() {}

  public static Object standardOutput() {
    return 1;
  }

  public static Object standardError() {
    return 2;
  }

  public static Object putByte(Object value) {
    return write(value, 1);
  }

  public static Object write(Object value, Object handle) {
    if ((Integer) handle != pendingHandle || !pending.hasRemaining()) {
      flush();
      pendingHandle = (Integer) handle;
    }
    pending.put(((Integer) value).byteValue());
    return value;
  }

  public static Object flush() {
    String failure = drain();
    if (failure == null) {
      return Rib.FALSE;
    }
    if (failure.equals(brokenPipe())) {
      throw new Fault(null, BROKEN_PIPE_STATUS);
    }
    if (pendingHandle != 2) {
      throw Fault.onHandle(
          Fault.WRITE_FAILED, pendingHandle, "write: cannot write to ", "standard output", failure);
    }
    return Rib.FALSE;
  }

  /**
   * Java gives only the text of an error, in the user's language, so this provokes the same one.
   */
  private static String brokenPipe() {
    try {
      if (unread == null) {
        unread = Pipe.open();
        unread.source().close();
      }
      unread.sink().write(ByteBuffer.allocate(1));
      return null;
    } catch (IOException e) {
      return e.getMessage();
    }
  }

  /** Empties the buffer, and returns why that failed, or null. */
  static String drain() {
    try {
      // A descriptor that someone has made non-blocking takes nothing while it is full.
      for (pending.flip(); pending.hasRemaining(); ) {
        if (channels.get(pendingHandle).write(pending) == 0) {
          LockSupport.parkNanos(1_000_000);
        }
      }
      return null;
    } catch (IOException e) {
      return e.getMessage();
    } finally {
      pending.clear();
    }
  }
}
