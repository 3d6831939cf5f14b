package ribbit.host.jvm.runtime;

import java.util.concurrent.locks.LockSupport;

/**
 * Stops a recursion before memory runs out. A thread has the program paused whenever the heap has
 * grown by a step, and the program's own thread then counts its frames.
 */
public final class Recursion extends Thread {
  private static final long STEP = 64L << 20;
  private static final long PERIOD_MILLISECONDS = 10;

  /** A frame for each so many bytes of the cap puts the blame for a lack of memory on recursion. */
  private static final int BYTES_FOR_BLAME = 8192;

  private final int most;
  private final int blamed;

  private Recursion(int most, long cap) {
    this.most = most;
    this.blamed = (int) Math.min(most, cap / BYTES_FOR_BLAME);
  }

  public static void begin(int most, long cap) {
    Recursion watcher = new Recursion(most, cap);
    watcher.setDaemon(true);
    watcher.start();
    Machine.watchers.add(0, watcher);
  }

  /** Watches on its own thread, and checks on the program's. */
  @Override
  public void run() {
    if (currentThread() != this) {
      check();
      return;
    }
    for (long least = 0; most < Integer.MAX_VALUE && !isInterrupted(); ) {
      LockSupport.parkNanos(PERIOD_MILLISECONDS * 1_000_000);
      long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
      if (used > least + STEP) {
        Machine.limit = -1;
        least = used;
      }
      least = Math.min(least, used);
    }
  }

  private void check() {
    int depth = 0;
    for (Frame frame = Machine.paused; frame != null; frame = frame.next) {
      depth++;
    }
    Machine.paused = null;
    if (depth > most || (depth > blamed && MemoryLimit.isFull())) {
      throw Fault.of(Fault.TOO_DEEP, 0, 0, "the recursion is too deep");
    }
  }
}
