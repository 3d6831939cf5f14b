package ribbit.frontend.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.Source;

/** Turns the bytes of a source into text: UTF-8, or UTF-16 if a byte-order mark says so. */
final class Decoding {
  private Decoding() {}

  static Source decode(String name, byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      throw new CompileException(name + " is UTF-32 text; save it as UTF-8");
    }
    boolean wide = startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF);
    Charset charset = wide ? StandardCharsets.UTF_16 : UTF_8;
    int mark = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;

    ByteBuffer input = ByteBuffer.wrap(bytes, mark, bytes.length - mark);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(input, output, true);
    Source valid = new Source(name, output.flip().toString());

    int zero = valid.text().indexOf('\0');
    if (zero >= 0) {
      throw new CompileException(
          new Position(valid, zero, zero + 1),
          "the file holds a zero byte, so it is binary, or UTF-16 with no byte-order mark;"
              + " save it as UTF-8");
    }
    if (result.isError()) {
      Source whole = new Source(name, new String(bytes, mark, bytes.length - mark, charset));
      int at = Math.min(valid.text().length(), whole.text().length());
      String bad = Integer.toHexString(bytes[input.position()] & 0xFF).toUpperCase(Locale.ROOT);
      String guess = wide ? "" : " (is the file in Latin-1 or a Windows code page?)";
      throw new CompileException(
          new Position(whole, at, at),
          "byte 0x" + bad + " is not valid " + charset + guess + "; save the file as UTF-8");
    }
    return valid;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
