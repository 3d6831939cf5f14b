package ribbit.host.jvm.runtime;

import java.util.concurrent.locks.LockSupport;

/**
 * Caps memory, which Java lets only its own command line do. A thread watches the heap. Its figure
 * includes garbage, so the program is paused and a collection is forced before it is believed.
 */
public final class MemoryLimit extends Thread {
  private static final long LEAST_GROWTH = 64L << 20;
  private static final long PERIOD_MILLISECONDS = 5;

  private static long cap;
  private static long baseline;
  private static long lastOverflow;
  private static volatile long nextCheck;

  private MemoryLimit() {}

  public static void begin(long bytes) {
    cap = Math.min(bytes, Runtime.getRuntime().maxMemory() / 2);
    baseline = used();
    nextCheck = Math.max(cap, LEAST_GROWTH);
    MemoryLimit watcher = new MemoryLimit();
    watcher.setDaemon(true);
    watcher.start();
    Machine.watchers.add(watcher);
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() - baseline;
  }

  public static Object makeArray(Object count, Object fill) {
    if (cap > 0 && (Integer) count > cap / Long.BYTES) {
      throw Fault.outOfMemory();
    }
    return Core.makeArray(count, fill);
  }

  /** Watches on its own thread, and checks on the program's. */
  @Override
  public void run() {
    if (currentThread() != this) {
      if (isFull()) {
        throw Fault.outOfMemory();
      }
      return;
    }
    while (!isInterrupted()) {
      LockSupport.parkNanos(PERIOD_MILLISECONDS * 1_000_000);
      if (used() > nextCheck) {
        Machine.limit = -1;
      }
    }
  }

  /** A program that carries on may still hold its data, and faults again only if it takes more. */
  static boolean isFull() {
    if (used() <= nextCheck) {
      return false;
    }
    System.gc();
    long live = used();
    nextCheck = Math.max(cap, live + Math.max(LEAST_GROWTH, live / 2));
    if (live < cap * 3 / 4) {
      lastOverflow = 0;
    } else if (live > lastOverflow + (1 << 20)) {
      lastOverflow = live;
      nextCheck = cap;
      return true;
    }
    return false;
  }
}
