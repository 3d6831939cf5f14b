package ribbit.host.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import ribbit.api.pack.Deflate;
import ribbit.api.pack.Packer;
import ribbit.api.pack.Septets;

/** Packs a script, which inflates the RIBN and the virtual machine and runs the latter. */
final class ScriptPacker implements Packer {
  /**
   * Each character gives 7 bits. The template finds the inflated bytes in {@code RIBN}. The
   * script's folder goes last on the path, so that no file there passes for a standard module.
   */
  private static final String UNPACKER =
      "import sys;sys.path+=sys.path.pop(0),;"
          + "import zlib;RIBN=zlib.decompress(int(\"\".join(f\"{c:07b}\"for c in b'''%s'''),2)"
          + ".to_bytes(%s,\"big\"),-15);exec(RIBN[%s:])";

  @Override
  public double estimate(byte[] ribn) {
    return Deflate.estimate(ribn);
  }

  @Override
  public Optional<Packed> pack(String program, byte[] ribn, int effort, DoubleConsumer progress) {
    byte[] text = program.getBytes(UTF_8);
    byte[] both = Arrays.copyOf(ribn, ribn.length + text.length);
    System.arraycopy(text, 0, both, ribn.length, text.length);
    byte[] deflated = Deflate.compress(both);

    // Python reads one number, so the bits must end with a character. Zeros in front see to that.
    int zeros = Math.floorMod(-deflated.length, 7);
    byte[] padded = new byte[zeros + deflated.length];
    System.arraycopy(deflated, 0, padded, zeros, deflated.length);
    String literal = escape(Septets.of(padded).substring(zeros));
    String source =
        UNPACKER.formatted(
            literal, Integer.toString(deflated.length), Integer.toString(ribn.length));
    return Optional.of(new Packed(source, source.length() - literal.length(), List.of()));
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\")
        .replace("\r", "\\r")
        .replaceAll("'(?=''|'?\\z)", "\\\\'")
        .replaceAll("\\x00(?=[0-7])", "\\\\000")
        .replace("\0", "\\0");
  }
}
