package ribbit.host.jvm.runtime;

import java.util.function.Consumer;

/** Numbers the frames that are moved to the heap, to stop a recursion before memory runs out. */
public final class Recursion implements Consumer<Frame> {
  /** A frame for each so many bytes of the cap puts the blame for a lack of memory on recursion. */
  private static final int BYTES_FOR_BLAME = 8192;

  private final int most;

  private Recursion(int most) {
    this.most = most;
  }

  public static void begin(int most) {
    Machine.onPause = new Recursion(most);
  }

  @Override
  public void accept(Frame top) {
    int depth = 0;
    Frame known = top;
    for (; known != null && known.depth == 0; known = known.next) {
      depth++;
    }
    depth += known == null ? 0 : known.depth;
    Fault.isDeep = depth > Math.min(most, MemoryLimit.cap / BYTES_FOR_BLAME);
    if (depth > most) {
      throw Fault.outOfMemory();
    }
    for (Frame frame = top; frame != known; frame = frame.next) {
      frame.depth = depth--;
    }
  }
}
