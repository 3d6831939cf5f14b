package ribbit.host.jvm.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;

/** Standard input from a context's reader, of which it takes no more than a line ahead. */
final class Input implements ReadableByteChannel {
  /** So many characters, and one more, fit the run time's buffer whatever they are. */
  private static final int MOST_AT_ONCE = 1024;

  private Reader reader;
  private boolean isAttached;

  /** Says whether that is a change. No reader gives no input. */
  boolean changeTo(Reader other) {
    boolean isChange = !isAttached || other != reader;
    reader = other;
    isAttached = true;
    return isChange;
  }

  @Override
  public int read(ByteBuffer buffer) throws IOException {
    try {
      return readLine(buffer);
    } catch (IOException | RuntimeException e) {
      throw Output.failure(e);
    }
  }

  private int readLine(ByteBuffer buffer) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int next = reader == null ? -1 : reader.read(); next >= 0; next = reader.read()) {
      text.append((char) next);
      boolean isEnough = next == '\n' || text.length() >= MOST_AT_ONCE || !reader.ready();
      if (isEnough && !(Character.isHighSurrogate((char) next) && text.length() <= MOST_AT_ONCE)) {
        break;
      }
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    buffer.put(bytes);
    return bytes.length == 0 ? -1 : bytes.length;
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public void close() {
    // The reader is its context's.
  }
}
