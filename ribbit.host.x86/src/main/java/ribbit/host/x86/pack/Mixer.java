package ribbit.host.x86.pack;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Predicts each bit of an image exactly as {@code unpacker.asm} does, overflows included. */
final class Mixer {
  /** Chances are in units of 2^-32. */
  static final int LEAST_CHANCE = 1 << 21;

  static final int ERROR_BITS = 11;

  /** After about this many steps, a 0 and a 1 are equally likely. */
  static final int EVEN_STEPS = 34;

  /** The chance of a 1 after one step up the curve, after two, and so on to the top. */
  private static final int[] CURVE = curve();

  /** The bytes that a bit costs, at twice its place on the curve plus its value. */
  private static final double[] COSTS =
      IntStream.range(0, 2 * CURVE.length)
          .mapToDouble(i -> Integer.toUnsignedLong(i % 2 == 1 ? CURVE[i / 2] : -CURVE[i / 2]))
          .map(chance -> -StrictMath.log(chance / 0x1p32) / StrictMath.log(256))
          .toArray();

  private final byte[] image;

  /** Each bit's place on the curve. */
  private final byte[] places;

  /** Runs the model over the image, given the contexts under each of its masks. */
  Mixer(byte[] image, Model model, List<Contexts> columns) {
    this.image = image;
    this.places = new byte[image.length * Byte.SIZE];
    int[][] contexts = columns.stream().map(column -> column.numbers).toArray(int[][]::new);
    int[] offsets = new int[contexts.length + 1];
    for (int i = 0; i < contexts.length; i++) {
      offsets[i + 1] = offsets[i] + columns.get(i).count;
    }
    int[] vote = new int[offsets[contexts.length]];
    int[] chosen = new int[contexts.length];
    int[] weights = new int[contexts.length];
    Arrays.fill(weights, model.firstWeight());
    int step = model.step();
    for (int at = 0; at < places.length; at++) {
      int sum = EVEN_STEPS * step;
      for (int i = 0; i < chosen.length; i++) {
        chosen[i] = contexts[i][at] + offsets[i];
        sum += (int) (((long) weights[i] * vote[chosen[i]]) >> Integer.SIZE);
      }
      int place = sum <= 0 ? 0 : Math.min(CURVE.length - 1, (sum - 1) / step);
      places[at] = (byte) place;
      int bit = bit(at);
      int error = (CURVE[place] >>> (Integer.SIZE - ERROR_BITS)) - (bit << ERROR_BITS);
      int surprise = -bit ^ model.surprise();
      for (int i = 0; i < chosen.length; i++) {
        int product = vote[chosen[i]] * error;
        vote[chosen[i]] -= error + (product < 0 ? 0 : product > 0 ? surprise : 2 * surprise);
        weights[i] -= product;
      }
    }
  }

  private static int[] curve() {
    IntStream.Builder chances = IntStream.builder();
    for (long chance = LEAST_CHANCE, rise = 1; rise > 0; ) {
      rise = (chance * ((1L << Integer.SIZE) - chance)) >>> (Integer.SIZE + 2);
      chance += rise;
      chances.add((int) chance & ~0xFF);
    }
    return chances.build().toArray();
  }

  private int bit(int at) {
    return image[at >> 3] >> (~at & 7) & 1;
  }

  /** Returns the bytes that a stretch of the image costs. */
  double cost(int start, int end) {
    double total = 0;
    for (int at = start * Byte.SIZE; at < end * Byte.SIZE; at++) {
      total += COSTS[2 * places[at] + bit(at)];
    }
    return total;
  }

  /**
   * Returns the payload. The unpacker reads it from its end, where its state is, so this goes
   * through the bits from last to first, and puts out what would overflow the state.
   */
  byte[] encode() {
    ByteArrayOutputStream payload = new ByteArrayOutputStream();
    long state = 1 << 24;
    for (int at = places.length - 1; at >= 0; at--) {
      long one = Integer.toUnsignedLong(CURVE[places[at]]);
      long chance = bit(at) == 1 ? one : (1L << Integer.SIZE) - one;
      for (; state >= chance; state >>= Byte.SIZE) {
        payload.write((int) state);
      }
      // The decoder's test is whether (state + 1) * one reaches a new multiple of 2^32.
      state =
          bit(at) == 1
              ? Long.divideUnsigned(((state + 1) << Integer.SIZE) - 1, chance)
              : Long.divideUnsigned(state << Integer.SIZE, chance);
    }
    for (int i = 0; i < Integer.BYTES; i++, state >>= Byte.SIZE) {
      payload.write((int) state);
    }
    return payload.toByteArray();
  }
}
