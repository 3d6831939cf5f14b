package ribbit.host.x86.assembler;

import java.util.ArrayList;
import java.util.List;

/**
 * A run of statements that {@link Relaxation} can move as a whole.
 *
 * <p>Every block but the last has at least {@link #MINIMUM_SIZE} bytes in every pass, so a short
 * jump reaches no further than the next block on either side.
 */
final class Block {
  static final int MINIMUM_SIZE = 256;

  final List<Slot> slots = new ArrayList<>();
  long start;
  long size;

  /** How far the block has been moved without its labels being placed one by one. */
  long drift;

  /** The largest alignment that a statement in the block asks for. */
  int alignment = 1;

  // The shifts under which a pass is known to change no size in this block; at first, none.
  private long leastQuietShift = Long.MAX_VALUE;
  private long greatestQuietShift = Long.MAX_VALUE;

  Block(long start) {
    this.start = start;
  }

  /** Whether a pass that moves the start by {@code shift} would change no size in the block. */
  boolean isQuietAt(long shift) {
    return leastQuietShift <= shift
        && shift <= greatestQuietShift
        && (shift & (alignment - 1)) == 0;
  }

  /** Starts a visit, in which each statement narrows the range of quiet shifts as it needs. */
  void assumeQuiet() {
    leastQuietShift = Long.MIN_VALUE;
    greatestQuietShift = Long.MAX_VALUE;
  }

  void narrowQuietShifts(long least, long greatest) {
    leastQuietShift = Math.max(leastQuietShift, least);
    greatestQuietShift = Math.min(greatestQuietShift, greatest);
  }

  /** Makes the next pass visit the block. */
  void disturb() {
    leastQuietShift = Long.MAX_VALUE;
  }
}
