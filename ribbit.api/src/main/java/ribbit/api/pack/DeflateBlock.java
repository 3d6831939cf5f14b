package ribbit.api.pack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** One block of DEFLATE, with Huffman codes of its own. */
final class DeflateBlock {
  private static final int END = 256;
  private static final int LONGEST_CODE = 15;
  private static final int[] HEADER_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  /** What a parse is charged for a symbol that has no code yet. */
  private static final int UNSEEN_BITS = 9;

  /** A symbol, and the extra bits that follow it. */
  private record Field(int symbol, int extra, int width) {}

  /** A stream of bits, each byte filled from its lowest. */
  static final class Output {
    private final BitSet bits = new BitSet();
    private int size;

    private void put(int value, int width) {
      for (int i = 0; i < width; i++) {
        bits.set(size++, (value >> i & 1) != 0);
      }
    }

    byte[] toBytes() {
      return Arrays.copyOf(bits.toByteArray(), (size + Byte.SIZE - 1) / Byte.SIZE);
    }
  }

  private final List<Matches.Token> tokens;
  private final PrefixCode literals;
  private final PrefixCode distances;
  private final long bits;

  DeflateBlock(List<Matches.Token> tokens) {
    this.tokens = tokens;
    int[] literalCounts = new int[286];
    int[] distanceCounts = new int[30];
    literalCounts[END] = 1;
    for (Matches.Token token : tokens) {
      if (token.length() == 1) {
        literalCounts[token.value()]++;
      } else {
        literalCounts[length(token.length()).symbol]++;
        distanceCounts[distance(token.value()).symbol]++;
      }
    }
    literals = new PrefixCode(literalCounts, LONGEST_CODE);
    distances = new PrefixCode(distanceCounts, LONGEST_CODE);
    Output header = new Output();
    writeHeader(false, header);
    long total = (long) header.size + literals.length(END);
    for (Matches.Token token : tokens) {
      total +=
          token.length() == 1
              ? literalBits(token.value())
              : lengthBits(token.length()) + distanceBits(token.value());
    }
    bits = total;
  }

  List<Matches.Token> tokens() {
    return tokens;
  }

  long bits() {
    return bits;
  }

  /** Returns how many bytes of data this block stands for. */
  int covered() {
    return tokens.stream().mapToInt(Matches.Token::length).sum();
  }

  int literalBits(int value) {
    return price(literals, new Field(value, 0, 0));
  }

  int lengthBits(int length) {
    return price(literals, length(length));
  }

  int distanceBits(int distance) {
    return price(distances, distance(distance));
  }

  private int price(PrefixCode code, Field field) {
    int length = tokens.isEmpty() ? UNSEEN_BITS - 3 : code.length(field.symbol);
    return (length == 0 ? UNSEEN_BITS + 2 : length) + field.width;
  }

  private static Field length(int length) {
    return length == Matches.LONGEST
        ? new Field(285, 0, 0)
        : scaled(length - Matches.SHORTEST, 2, END + 1);
  }

  private static Field distance(int distance) {
    return scaled(distance - 1, 1, 0);
  }

  /** The symbol tells the position of the leading bit, and {@code precision} bits after it. */
  private static Field scaled(int number, int precision, int firstSymbol) {
    int width = Math.max(0, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(number) - precision);
    return new Field(
        firstSymbol + (width << precision) + (number >> width), number % (1 << width), width);
  }

  void write(boolean isLast, Output output) {
    writeHeader(isLast, output);
    int[] literalCodes = literals.codes();
    int[] distanceCodes = distances.codes();
    for (Matches.Token token : tokens) {
      if (token.length() == 1) {
        put(new Field(token.value(), 0, 0), literals, literalCodes, output);
      } else {
        put(length(token.length()), literals, literalCodes, output);
        put(distance(token.value()), distances, distanceCodes, output);
      }
    }
    put(new Field(END, 0, 0), literals, literalCodes, output);
  }

  private static void put(Field field, PrefixCode code, int[] codes, Output output) {
    output.put(codes[field.symbol], code.length(field.symbol));
    output.put(field.extra, field.width);
  }

  private void writeHeader(boolean isLast, Output output) {
    int[] literalLengths = trimmed(286, END + 1, literals::length);
    int[] distanceLengths = trimmed(30, 1, distances::length);
    List<Field> runs =
        runsOf(
            IntStream.concat(IntStream.of(literalLengths), IntStream.of(distanceLengths))
                .toArray());
    int[] counts = new int[HEADER_ORDER.length];
    runs.forEach(run -> counts[run.symbol]++);
    PrefixCode code = new PrefixCode(counts, 7);
    int[] codeLengths = trimmed(counts.length, 4, i -> code.length(HEADER_ORDER[i]));

    output.put(isLast ? 1 : 0, 1);
    output.put(2, 2); // The block has its own codes.
    output.put(literalLengths.length - END - 1, 5);
    output.put(distanceLengths.length - 1, 5);
    output.put(codeLengths.length - 4, 4);
    IntStream.of(codeLengths).forEach(length -> output.put(length, 3));
    int[] codes = code.codes();
    runs.forEach(run -> put(run, code, codes, output));
  }

  /** Lists lengths, without the zeros at the end. */
  private static int[] trimmed(int most, int least, IntUnaryOperator lengthAt) {
    int count = most;
    while (count > least && lengthAt.applyAsInt(count - 1) == 0) {
      count--;
    }
    return IntStream.range(0, count).map(lengthAt).toArray();
  }

  /** Symbol 16 repeats the previous length, and 17 and 18 are runs of zeros. */
  private static List<Field> runsOf(int[] lengths) {
    List<Field> runs = new ArrayList<>();
    for (int at = 0; at < lengths.length; ) {
      int run = 1;
      while (at + run < lengths.length && lengths[at + run] == lengths[at] && run < 138) {
        run++;
      }
      if (run >= 3 && lengths[at] == 0) {
        runs.add(run < 11 ? new Field(17, run - 3, 3) : new Field(18, run - 11, 7));
      } else if (run >= 3 && at > 0 && lengths[at - 1] == lengths[at]) {
        run = Math.min(run, 6);
        runs.add(new Field(16, run - 3, 2));
      } else {
        run = 1;
        runs.add(new Field(lengths[at], 0, 0));
      }
      at += run;
    }
    return runs;
  }
}
