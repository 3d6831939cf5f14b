package ribbit.host.x86.pack;

import java.util.List;

/**
 * The settings of the context-mixing model. {@code unpacker.asm} says what they do.
 *
 * @param masks for each context, which bytes it takes: bit n is the nth before the current one,
 *     whose bit 0 is always set
 * @param firstWeight the weight that a context starts with, in units of 2^-32
 * @param step how much of the weighted sum makes one step on the logistic curve
 * @param surprise how much further a vote moves when it was wrong; a new one moves twice that
 */
record Model(List<Integer> masks, int firstWeight, int step, int surprise) {
  /** What the search most often ends near, with the most useful masks first. */
  static final Model USUAL =
      new Model(
          List.of(0x01, 0x03, 0x07, 0x05, 0x0f, 0x09, 0x0b, 0x15, 0x13, 0x85, 0x31, 0x45, 0xc9),
          0xd00_0000,
          121,
          700);

  Model withMasks(List<Integer> changed) {
    return new Model(List.copyOf(changed), firstWeight, step, surprise);
  }
}
