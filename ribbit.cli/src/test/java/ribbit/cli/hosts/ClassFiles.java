package ribbit.cli.hosts;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads just enough of class files to measure their methods. */
final class ClassFiles {
  /** The size of each kind of constant after its tag, or 0 for text. */
  private static final int[] CONSTANT_SIZES = {
    0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4
  };

  private ClassFiles() {}

  static int longestMethod(Path jar) throws IOException {
    int longest = 0;
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(jar))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().endsWith(".class")) {
          longest = Math.max(longest, longestMethod(new DataInputStream(zip)));
        }
      }
    }
    assertTrue(longest > 0);
    return longest;
  }

  private static int longestMethod(DataInputStream in) throws IOException {
    in.skipNBytes(8);
    String[] texts = new String[in.readUnsignedShort()];
    for (int index = 1; index < texts.length; ) {
      int size = CONSTANT_SIZES[in.readUnsignedByte()];
      texts[index] = size == 0 ? in.readUTF() : "";
      in.skipNBytes(size);
      index += size == 8 ? 2 : 1;
    }
    in.skipNBytes(6);
    in.skipNBytes(2L * in.readUnsignedShort());
    int longest = 0;
    for (int fieldsThenMethods = 0; fieldsThenMethods < 2; fieldsThenMethods++) {
      for (int members = in.readUnsignedShort(); members > 0; members--) {
        in.skipNBytes(6);
        for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
          boolean isCode = texts[in.readUnsignedShort()].equals("Code");
          ByteBuffer content = ByteBuffer.wrap(in.readNBytes(in.readInt()));
          longest = Math.max(longest, isCode ? content.getInt(4) : 0);
        }
      }
    }
    return longest;
  }
}
