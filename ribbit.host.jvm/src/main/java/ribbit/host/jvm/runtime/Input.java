package ribbit.host.jvm.runtime;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Reading. As a task, an input fills its buffer, which {@link Lookahead} has another thread do. */
public final class Input implements Runnable {
  static Map<Object, Input> open = new HashMap<>();

  /** Starts the reader of standard input and waits for it, in a way that Ctrl-C ends; or null. */
  static Consumer<Input> waiter;

  final ReadableByteChannel channel;
  final ByteBuffer buffer = ByteBuffer.allocate(8192).limit(0);

  /** The thread that owns the buffer until the next read has waited for it, or null. */
  Thread reader;

  private String failure;

  static {
    open.put(0, new Input(new FileInputStream(FileDescriptor.in).getChannel()));
  }

  Input(ReadableByteChannel channel) {
    this.channel = channel;
  }

  public static Object standardInput() {
    return 0;
  }

  public static Object getByte() throws InterruptedException {
    Object next = read(0);
    return next == Rib.EMPTY_LIST ? Integer.valueOf(-1) : next;
  }

  public static Object read(Object handle) throws InterruptedException {
    Input input = open.get(handle);
    return (input.reader == null && input.buffer.hasRemaining()) || input.fill((Integer) handle)
        ? (Object) (input.buffer.get() & 0xFF)
        : Rib.EMPTY_LIST;
  }

  private boolean fill(int handle) throws InterruptedException {
    Output.flush();
    if (waiter != null && handle == 0) {
      waiter.accept(this);
    }
    if (reader == null) {
      run();
    } else {
      reader.join();
      reader = null;
    }
    if (failure != null) {
      throw Fault.onHandle(
          Fault.READ_FAILED, handle, "read: cannot read from ", "standard input", failure);
    }
    return buffer.hasRemaining();
  }

  @Override
  public void run() {
    failure = null;
    buffer.clear();
    try {
      // A descriptor that someone has made non-blocking gives nothing while it is empty.
      while (channel.read(buffer) == 0) {
        LockSupport.parkNanos(1_000_000);
      }
    } catch (IOException e) {
      failure = e.getMessage();
    }
    buffer.flip();
  }
}
