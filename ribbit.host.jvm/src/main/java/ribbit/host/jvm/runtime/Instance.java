package ribbit.host.jvm.runtime;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One of many running copies of an embedded program, which share its classes. The compiler moves
 * each static field that is not final, the program's globals among them, to a slot of the instance
 * that the current thread has entered. Its user lets in only one thread at a time.
 */
public final class Instance implements Runnable {
  /** What {@link #statusOf} gives for a call that ended because its thread was interrupted. */
  public static final int INTERRUPTED = -1;

  /** The thread is the caller's, and may have a small stack. */
  private static final int MOST_DEPTH = 400;

  private static final ThreadLocal<Instance> ENTERED = new ThreadLocal<>();

  /** The compiler puts the number in the place of each use. */
  @SuppressWarnings("FieldCanBeFinal")
  private static int slotCount;

  /** Whether files, the environment and Java are out of reach. See {@link Confined}. */
  final boolean isRestricted;

  private final Object[] slots = new Object[slotCount];
  private final Map<String, Object> services = new HashMap<>();
  private boolean isRunning;
  private boolean isStoppable;
  private boolean isInterruptPending;

  public Instance(boolean isRestricted) {
    this.isRestricted = isRestricted;
  }

  /** Makes this the thread's instance, and returns what to give to {@link #leave}. */
  public Instance enter() {
    Instance outer = ENTERED.get();
    ENTERED.set(this);
    return outer;
  }

  public static void leave(Instance outer) {
    ENTERED.set(outer);
  }

  static Instance current() {
    return ENTERED.get();
  }

  public static Object get(int slot) {
    return ENTERED.get().slots[slot];
  }

  public static void set(Object value, int slot) {
    ENTERED.get().slots[slot] = value;
  }

  /** A field of a primitive type is kept as a Long, or as null until it is first assigned. */
  public static long getNumber(int slot) {
    return get(slot) instanceof Long number ? number : 0;
  }

  public static void setNumber(long value, int slot) {
    set(value, slot);
  }

  /** Takes the place of {@link Machine#limit}, so that every call and loop sees an interrupt. */
  public static int limit() {
    return Thread.currentThread().isInterrupted() ? -1 : MOST_DEPTH;
  }

  /** Gives the run time the state that its classes' initialisers would, and runs the program. */
  public static int start(Procedure program) {
    Machine.watchers = List.of(current());
    Checked.fallbacks = new HashMap<>();
    Entrance.installed = new OpenEntrance();
    Input.open = new HashMap<>();
    Output.channels = new ArrayList<>(Arrays.asList(null, null, null));
    Output.pending = ByteBuffer.allocate(Output.BUFFER_SIZE);
    current().call(false, program);
    return 0;
  }

  /** Keeps what the program offers: a list of pairs of a name and a value. */
  public static Object offer(Object list) {
    for (Object entry : Rib.itemsOf(list)) {
      current().services.put(JavaValues.textOf((Rib) ((Rib) entry).field0), ((Rib) entry).field1);
    }
    return Rib.FALSE;
  }

  public Object service(String name) {
    return services.get(name);
  }

  public static void install(OpenEntrance entrance) {
    Entrance.installed = entrance;
  }

  /** Says whether Scheme has called the Java code that asks. */
  public boolean isRunning() {
    return isRunning;
  }

  /**
   * Calls a procedure, on a thread that has entered. A {@link Fault} that it throws is for {@link
   * #statusOf} or, if Scheme is still running, for the Java code in between to pass on.
   *
   * @param mayStop whether an interrupt ends the call, or is kept for later
   */
  public Object call(boolean mayStop, Object procedure, Object... arguments) {
    if (isRunning) {
      return Extent.call(procedure, arguments);
    }
    isRunning = true;
    isStoppable = mayStop;
    try {
      return Extent.complete(new Fault(procedure, arguments));
    } catch (OutOfMemoryError | StackOverflowError e) {
      Machine.forgetUnwinding();
      return Extent.complete(Fault.outOfMemory());
    } finally {
      isRunning = false;
      Extent.takeLeaving();
      if (isInterruptPending) {
        isInterruptPending = false;
        Thread.currentThread().interrupt();
      }
    }
  }

  public static int statusOf(Fault fault) {
    return (Integer) fault.arguments[0];
  }

  /** Runs when the thread has been interrupted. */
  @Override
  public void run() {
    if (isStoppable) {
      throw new Fault(null, INTERRUPTED);
    }
    isInterruptPending |= Thread.interrupted();
  }
}
