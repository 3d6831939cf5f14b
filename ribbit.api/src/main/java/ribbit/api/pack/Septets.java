package ribbit.api.pack;

/** Bytes as 7-bit characters, which is the densest form that a file in UTF-8 allows. */
public final class Septets {
  private static final int BITS = 7;

  private Septets() {}

  /** Returns the bits in order, with zeros to fill the last character. Nothing is escaped. */
  public static String of(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (int bit = 0; bit < bytes.length * Byte.SIZE; bit += BITS) {
      int at = bit / Byte.SIZE;
      int window =
          (bytes[at] & 0xFF) << Byte.SIZE | (at + 1 < bytes.length ? bytes[at + 1] & 0xFF : 0);
      text.append((char) (window >> (2 * Byte.SIZE - BITS - bit % Byte.SIZE) & 0x7F));
    }
    return text.toString();
  }
}
