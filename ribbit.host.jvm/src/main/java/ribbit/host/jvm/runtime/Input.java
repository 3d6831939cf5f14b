package ribbit.host.jvm.runtime;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** Reading, and opening and closing files. */
public final class Input {
  private static final Map<Object, Input> OPEN = new HashMap<>();

  private final FileInputStream stream;
  private final ByteBuffer buffer = ByteBuffer.allocate(8192).limit(0);

  static {
    OPEN.put(0, new Input(new FileInputStream(FileDescriptor.in)));
  }

  private Input(FileInputStream stream) {
    this.stream = stream;
  }

  public static Object standardInput() {
    return 0;
  }

  public static Object getByte() {
    Object next = read(0);
    return next == Rib.EMPTY_LIST ? Integer.valueOf(-1) : next;
  }

  public static Object read(Object handle) {
    Input input = OPEN.get(handle);
    return input.buffer.hasRemaining() || input.fill()
        ? (Object) (input.buffer.get() & 0xFF)
        : Rib.EMPTY_LIST;
  }

  private boolean fill() {
    Output.flush();
    buffer.clear();
    try {
      while (stream.getChannel().read(buffer) == 0) {
        LockSupport.parkNanos(1_000_000);
      }
    } catch (IOException e) {
      buffer.clear();
    }
    // Ctrl-C at a prompt has no computation to stop.
    Interrupts.isPending = false;
    return buffer.flip().hasRemaining();
  }

  /** A file always has its next byte or its end ready, and only a file has a position. */
  public static boolean isReady(Object handle) {
    Input input = OPEN.get(handle);
    Output.flush();
    try {
      return input.buffer.hasRemaining()
          || input.stream.available() > 0
          || input.stream.getChannel().position() >= 0;
    } catch (IOException e) {
      return false;
    }
  }

  public static Object openForReading(Object name) {
    Output.flush();
    try {
      FileInputStream stream = new FileInputStream(Rib.textOf(name));
      Object handle = handleFor(stream.getChannel());
      OPEN.put(handle, new Input(stream));
      return handle;
    } catch (IOException e) {
      return Rib.FALSE;
    }
  }

  public static Object openForWriting(Object name) {
    Output.flush();
    try {
      return handleFor(new FileOutputStream(Rib.textOf(name)).getChannel());
    } catch (IOException e) {
      return Rib.FALSE;
    }
  }

  private static Object handleFor(FileChannel channel) {
    int free = Output.CHANNELS.lastIndexOf(null);
    if (free > 0) {
      Output.CHANNELS.set(free, channel);
      return free;
    }
    Output.CHANNELS.add(channel);
    return Output.CHANNELS.size() - 1;
  }

  public static Object close(Object handle) {
    Output.flush();
    if ((Integer) handle > 2) {
      OPEN.remove(handle);
      try {
        Output.CHANNELS.set((Integer) handle, null).close();
      } catch (IOException e) {
        throw Fault.writeFailed(handle);
      }
    }
    return Rib.FALSE;
  }
}
