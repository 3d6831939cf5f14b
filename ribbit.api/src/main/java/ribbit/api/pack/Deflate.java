package ribbit.api.pack;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes the raw DEFLATE format of RFC 1951, for a host whose language can inflate it. The JDK's
 * deflater would give other bytes on other machines, and more of them.
 *
 * <p>The data is parsed by the cheapest path through its matches, divided into blocks where that
 * pays, and then each block is parsed again with the code lengths that its last parse gave.
 */
public final class Deflate {
  private static final int SPLIT_POINTS = 12;
  private static final int ROUNDS = 5;

  private Deflate() {}

  /** Returns the compressed form of {@code data}. */
  public static byte[] compress(byte[] data) {
    Matches matches = new Matches(data);
    List<DeflateBlock> blocks = new ArrayList<>();
    split(firstParse(matches), blocks);
    DeflateBlock.Output output = new DeflateBlock.Output();
    int start = 0;
    for (int i = 0; i < blocks.size(); i++) {
      DeflateBlock best = blocks.get(i);
      int end = start + best.covered();
      DeflateBlock latest = best;
      for (int round = 0; round < ROUNDS; round++) {
        latest = new DeflateBlock(matches.parse(start, end, latest));
        best = latest.bits() < best.bits() ? latest : best;
      }
      best.write(i == blocks.size() - 1, output);
      start = end;
    }
    return output.toBytes();
  }

  /** Returns, much sooner, about how many bytes {@link #compress} would give. */
  public static double estimate(byte[] data) {
    return firstParse(new Matches(data)).bits() / (double) Byte.SIZE;
  }

  private static DeflateBlock firstParse(Matches matches) {
    return new DeflateBlock(matches.parse(0, matches.size(), new DeflateBlock(List.of())));
  }

  private static void split(DeflateBlock whole, List<DeflateBlock> blocks) {
    List<Matches.Token> tokens = whole.tokens();
    List<DeflateBlock> halves = List.of();
    long least = whole.bits();
    int middle = tokens.size() / 2;
    for (int step = tokens.size() / SPLIT_POINTS; step > 0; step /= SPLIT_POINTS / 2) {
      int centre = middle;
      for (int i = -SPLIT_POINTS / 2; i <= SPLIT_POINTS / 2; i++) {
        int at = Math.max(0, Math.min(tokens.size(), centre + i * step));
        DeflateBlock front = new DeflateBlock(tokens.subList(0, at));
        DeflateBlock back = new DeflateBlock(tokens.subList(at, tokens.size()));
        if (front.bits() + back.bits() < least) {
          least = front.bits() + back.bits();
          halves = List.of(front, back);
          middle = at;
        }
      }
    }
    if (halves.isEmpty()) {
      blocks.add(whole);
    }
    halves.forEach(half -> split(half, blocks));
  }
}
