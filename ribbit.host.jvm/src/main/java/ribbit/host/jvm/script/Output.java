package ribbit.host.jvm.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.CodingErrorAction;
import java.util.function.Supplier;

/** Standard output or error, to a context's writer. With no writer it goes nowhere. */
final class Output implements WritableByteChannel {
  private final Supplier<Writer> writers;

  /** The start of a character whose end is yet to come. */
  private ByteBuffer rest = ByteBuffer.allocate(0);

  Output(Supplier<Writer> writers) {
    this.writers = writers;
  }

  @Override
  public int write(ByteBuffer bytes) throws IOException {
    int count = bytes.remaining();
    rest = ByteBuffer.allocate(rest.remaining() + count).put(rest).put(bytes).flip();
    CharBuffer text = CharBuffer.allocate(rest.remaining());
    UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).decode(rest, text, false);
    Writer writer = writers.get();
    if (writer != null) {
      try {
        writer.write(text.array(), 0, text.position());
        writer.flush();
      } catch (IOException | RuntimeException e) {
        throw failure(e);
      }
    }
    return count;
  }

  /**
   * Returns what the run time can report. A wait that was interrupted has cleared the thread's
   * flag.
   */
  static IOException failure(Exception cause) {
    if (cause.getClass() == InterruptedIOException.class) {
      Thread.currentThread().interrupt();
    }
    return new IOException(cause.toString(), cause);
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public void close() {
    // The writer is its context's.
  }
}
