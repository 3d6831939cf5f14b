package ribbit.backend.ribn;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * LZSS with two-byte references. A byte below the base stands for itself. Any other starts a number
 * that holds a distance and a length, divided by the size base.
 */
final class Lzss {
  private static final int SHORTEST = 3;
  private static final int LEAST_SIZE_BASE = 7;
  private static final int GREATEST_SIZE_BASE = 16;

  /** How many earlier places with the same start are tried, so that time stays linear. */
  private static final int MOST_CANDIDATES = 64;

  /** Compressed bytes, and the size base that reads them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Compressed(byte[] bytes, int sizeBase) {}

  private final byte[] codes;
  private final int base;

  /** For each place, the nearest earlier one that starts with the same three codes, or -1. */
  private final int[] earlier;

  private Lzss(byte[] codes, int base) {
    this.codes = codes;
    this.base = base;
    this.earlier = new int[codes.length];
    Arrays.fill(earlier, -1);
    Map<Integer, Integer> latest = new HashMap<>();
    for (int at = 0; at + SHORTEST <= codes.length; at++) {
      Integer before =
          latest.put(
              (codes[at] & 0xFF) << 16 | (codes[at + 1] & 0xFF) << 8 | (codes[at + 2] & 0xFF), at);
      earlier[at] = before == null ? -1 : before;
    }
  }

  /** Tries each size base, and keeps the shortest result. */
  static Compressed compress(byte[] codes, int base) {
    Lzss compressor = new Lzss(codes, base);
    Compressed best = null;
    for (int sizeBase = LEAST_SIZE_BASE; sizeBase <= GREATEST_SIZE_BASE; sizeBase++) {
      byte[] bytes = compressor.compressWith(sizeBase);
      if (best == null || bytes.length < best.bytes().length) {
        best = new Compressed(bytes, sizeBase);
      }
    }
    return best;
  }

  /** Finds the cheapest parse, working back from the end. */
  private byte[] compressWith(int sizeBase) {
    int largest = (Format.BYTE_BASE - base) * Format.BYTE_BASE - 1;
    int[] cost = new int[codes.length + 1];
    int[] reference = new int[codes.length];
    for (int at = codes.length - 1; at >= 0; at--) {
      cost[at] = cost[at + 1] + 1;
      int longest = Math.min(sizeBase + SHORTEST - 1, codes.length - at);
      int length = SHORTEST;
      int from = earlier[at];
      for (int tried = 0; from >= 0 && tried < MOST_CANDIDATES && length <= longest; tried++) {
        long first = (long) (at - from) * sizeBase - SHORTEST;
        if (first + length > largest) {
          break;
        }
        for (int matched = matchLength(from, at, longest);
            length <= matched && first + length <= largest;
            length++) {
          if (cost[at + length] + 2 < cost[at]) {
            cost[at] = cost[at + length] + 2;
            reference[at] = (int) first + length;
          }
        }
        from = earlier[from];
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int at = 0; at < codes.length; ) {
      if (reference[at] == 0) {
        bytes.write(codes[at++]);
      } else {
        bytes.write(base + reference[at] / Format.BYTE_BASE);
        bytes.write(reference[at] % Format.BYTE_BASE);
        at += reference[at] % sizeBase + SHORTEST;
      }
    }
    return bytes.toByteArray();
  }

  private int matchLength(int from, int at, int longest) {
    int length = SHORTEST;
    while (length < longest && codes[from + length] == codes[at + length]) {
      length++;
    }
    return length;
  }

  static byte[] expand(byte[] bytes, int base, int sizeBase) {
    byte[] codes = new byte[bytes.length * (sizeBase + SHORTEST)];
    int end = 0;
    for (int at = 0; at < bytes.length; ) {
      int first = bytes[at++] & 0xFF;
      if (first < base) {
        codes[end++] = (byte) first;
        continue;
      }
      int reference = (first - base) * Format.BYTE_BASE + (bytes[at++] & 0xFF);
      for (int left = reference % sizeBase + SHORTEST; left > 0; left--, end++) {
        codes[end] = codes[end - reference / sizeBase];
      }
    }
    return Arrays.copyOf(codes, end);
  }
}
