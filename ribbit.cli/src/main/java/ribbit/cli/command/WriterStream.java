package ribbit.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/** Hands UTF-8 on to a writer as it comes. Closing it leaves the writer open. */
final class WriterStream extends OutputStream {
  private final PrintWriter writer;
  private final CharsetDecoder decoder =
      UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  private ByteBuffer undecoded = ByteBuffer.allocate(0);

  WriterStream(PrintWriter writer) {
    this.writer = writer;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int start, int count) {
    undecoded =
        ByteBuffer.allocate(undecoded.remaining() + count)
            .put(undecoded)
            .put(bytes, start, count)
            .flip();
    decode(false);
  }

  @Override
  public void close() {
    decode(true);
  }

  private void decode(boolean isEnd) {
    CharBuffer text = CharBuffer.allocate(undecoded.remaining());
    decoder.decode(undecoded, text, isEnd);
    writer.append(text.flip()).flush();
  }
}
