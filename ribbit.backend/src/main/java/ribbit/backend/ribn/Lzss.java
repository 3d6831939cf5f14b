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

  /**
   * For each place, the distances of ever longer and further matches, each followed by its length.
   */
  private final int[][] matches;

  private Lzss(byte[] codes, int base) {
    this.codes = codes;
    this.base = base;
    this.matches = new int[codes.length][];
    int[] earlier = new int[codes.length];
    Arrays.fill(earlier, -1);
    Map<Integer, Integer> latest = new HashMap<>();
    for (int at = 0; at + SHORTEST <= codes.length; at++) {
      Integer before =
          latest.put(
              (codes[at] & 0xFF) << 16 | (codes[at + 1] & 0xFF) << 8 | (codes[at + 2] & 0xFF), at);
      earlier[at] = before == null ? -1 : before;
    }
    for (int at = 0; at < codes.length; at++) {
      matches[at] = matchesAt(at, earlier);
    }
  }

  /** {@code earlier} has for each place the nearest one that starts with the same codes, or -1. */
  private int[] matchesAt(int at, int[] earlier) {
    int longest = Math.min(GREATEST_SIZE_BASE + SHORTEST - 1, codes.length - at);
    int furthest = (Format.BYTE_BASE - base) * Format.BYTE_BASE / LEAST_SIZE_BASE;
    int[] found = {};
    int best = 0;
    int from = earlier[at];
    for (int tried = 0;
        from >= 0 && at - from <= furthest && tried < MOST_CANDIDATES && best < longest;
        tried++) {
      int length = matchLength(from, at, longest);
      if (length > best) {
        best = length;
        found = Arrays.copyOf(found, found.length + 2);
        found[found.length - 2] = at - from;
        found[found.length - 1] = length;
      }
      from = earlier[from];
    }
    return found;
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
      for (int i = 0; i < matches[at].length; i += 2) {
        long first = (long) matches[at][i] * sizeBase - SHORTEST;
        for (int matched = Math.min(matches[at][i + 1], longest);
            length <= matched && first + length <= largest;
            length++) {
          if (cost[at + length] + 2 < cost[at]) {
            cost[at] = cost[at + length] + 2;
            reference[at] = (int) first + length;
          }
        }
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
