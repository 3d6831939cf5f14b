package ribbit.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;

/** A named text: a program, a file of a library, or a template. Lines end in a line feed. */
public final class Source {
  private final String name;
  private final String text;
  private final int[] lineStarts;

  /** Makes a source that messages call {@code name}. CRLF and CR become line feeds. */
  public Source(String name, String text) {
    this.name = name;
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    this.lineStarts = findLineStarts(this.text);
  }

  /** Reads UTF-8 text, such as a resource of the calling module, and closes the stream. */
  public static Source fromStream(String name, InputStream stream) {
    try (InputStream in = Objects.requireNonNull(stream, name)) {
      return new Source(name, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int[] findLineStarts(String text) {
    int[] starts = new int[16];
    int count = 1;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
      }
      starts[count++] = end + 1;
    }
    return Arrays.copyOf(starts, count);
  }

  /** Returns what messages call this source. */
  public String name() {
    return name;
  }

  /** Returns the whole text. */
  public String text() {
    return text;
  }

  /** Returns the number, from 1, of the line that holds the character at {@code offset}. */
  int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int startOfLine(int line) {
    return lineStarts[line - 1];
  }

  int endOfLine(int line) {
    return line < lineStarts.length ? lineStarts[line] - 1 : text.length();
  }
}
