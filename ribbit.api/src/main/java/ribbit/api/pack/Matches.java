package ribbit.api.pack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The repeats in some data that DEFLATE can refer to, and the cheapest way through them. */
final class Matches {
  static final int SHORTEST = 3;
  static final int LONGEST = 258;
  private static final int WINDOW = 1 << 15;
  private static final int MOST_CANDIDATES = 512;

  /** A copy of {@code length} bytes from {@code value} places back, or of length 1 that byte. */
  record Token(int length, int value) {}

  private final byte[] data;

  /** For each position, the nearest repeat that is longer than any nearer one. */
  private final List<List<Token>> repeats = new ArrayList<>();

  Matches(byte[] data) {
    this.data = data;
    Map<Integer, Integer> latest = new HashMap<>();
    int[] previous = new int[data.length];
    for (int at = 0; at < data.length; at++) {
      previous[at] = -1;
      if (at + SHORTEST <= data.length) {
        int key = (data[at] & 0xFF) << 16 | (data[at + 1] & 0xFF) << 8 | (data[at + 2] & 0xFF);
        previous[at] = Objects.requireNonNullElse(latest.put(key, at), -1);
      }
      repeats.add(repeatsAt(at, previous));
    }
  }

  int size() {
    return data.length;
  }

  private List<Token> repeatsAt(int at, int[] previous) {
    List<Token> found = new ArrayList<>();
    int most = Math.min(LONGEST, data.length - at);
    int longest = 0;
    int from = previous[at];
    for (int tried = 0;
        from >= 0 && at - from <= WINDOW && longest < most && tried < MOST_CANDIDATES;
        tried++) {
      int differs = Arrays.mismatch(data, from, from + most, data, at, at + most);
      int length = differs < 0 ? most : differs;
      if (length > longest) {
        longest = length;
        found.add(new Token(length, at - from));
      }
      from = previous[from];
    }
    return found;
  }

  /** Returns the tokens for a stretch of the data that cost least with the codes of a block. */
  List<Token> parse(int start, int end, DeflateBlock prices) {
    long[] toEnd = new long[end - start + 1];
    Token[] first = new Token[end - start];
    for (int i = first.length - 1; i >= 0; i--) {
      first[i] = new Token(1, data[start + i] & 0xFF);
      toEnd[i] = prices.literalBits(first[i].value()) + toEnd[i + 1];
      int length = SHORTEST;
      for (Token repeat : repeats.get(start + i)) {
        int distanceBits = prices.distanceBits(repeat.value());
        for (; length <= Math.min(repeat.length(), first.length - i); length++) {
          long bits = prices.lengthBits(length) + distanceBits + toEnd[i + length];
          if (bits <= toEnd[i]) {
            toEnd[i] = bits;
            first[i] = new Token(length, repeat.value());
          }
        }
      }
    }
    List<Token> tokens = new ArrayList<>();
    for (int i = 0; i < first.length; i += first[i].length()) {
      tokens.add(first[i]);
    }
    return tokens;
  }
}
