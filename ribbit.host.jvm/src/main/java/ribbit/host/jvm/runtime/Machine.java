package ribbit.host.jvm.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Runs a program. Calls, tail calls too, use the JVM's stack and count its depth. When that passes
 * {@link #limit}, or a continuation is captured, every call returns null. On the way down each one
 * that is not a tail call saves a {@link Frame}, and the loop here resumes those one at a time. A
 * frame is saved once, however often it is captured.
 */
public final class Machine implements Runnable {
  private static final int MOST_DEPTH = 10_000;
  private static final long STACK_SIZE = 1L << 28;
  private static final Object CONTINUATION = 15;

  /** Another thread makes this negative to have {@link #watchers} run. */
  public static volatile int limit = MOST_DEPTH;

  public static Rib[] symbols;
  static List<Runnable> watchers = new ArrayList<>();

  /** The pending calls, while the watchers run. */
  static Frame paused;

  private static Frame firstSaved;
  private static Frame lastSaved;

  /** Why the stack is unwinding: to call a receiver, to resume a continuation, or neither. */
  private static Object receiver;

  private static Rib target;
  private static Object passed;

  /** The innermost {@link Extent}; null outside any. */
  static Rib extent;

  private Fault next;

  private Machine(Procedure program) {
    this.next = new Fault(program);
  }

  /** Makes the symbols, whose names are separated by commas. */
  public static void makeSymbols(String names) {
    String[] each = names.split(",", -1);
    symbols = new Rib[each.length];
    for (int i = 0; i < each.length; i++) {
      symbols[i] = Rib.symbol(each[i]);
    }
  }

  /** Runs the program, and returns its exit status. */
  public static int start(Procedure program) throws InterruptedException {
    Machine machine = new Machine(program);
    Thread thread = new Thread(null, machine, "scheme", STACK_SIZE);
    thread.start();
    thread.join();
    return (Integer) machine.next.arguments[0] & 0xFF;
  }

  @Override
  public void run() {
    while (true) {
      try {
        if (next.target == null) {
          Output.flush();
          return;
        }
        complete(((Procedure) next.target).apply(next.arguments, 0));
        next = new Fault(null, 0);
      } catch (Fault fault) {
        next = fault;
      } catch (OutOfMemoryError | StackOverflowError e) {
        firstSaved = null;
        lastSaved = null;
        next = Fault.outOfMemory();
      } catch (RuntimeException e) {
        next = Fault.stop("a value has the wrong type or range");
      }
    }
  }

  /**
   * Calls an accelerator's fallback, from code that cannot pause. Only the report of an error uses
   * a continuation, and that never returns, so it may leave the JVM's stack behind.
   */
  static Object callAtOnce(Procedure procedure, Object a, Object b) {
    Object value = procedure.call(a, b, 0);
    Frame frames = null;
    while (value == null || frames != null) {
      if (value != null) {
        Frame frame = frames;
        frames = frame.next;
        value = frame.owner.resume(frame, value);
      } else if (target == null && receiver == null) {
        frames = takeSaved(frames);
        value = afterUnwinding(frames);
      } else {
        throw leave(takeSaved(frames));
      }
    }
    return value;
  }

  /** Turns the use of a continuation that is under way into a call from an empty stack. */
  private static Fault leave(Frame frames) {
    Fault call =
        target == null
            ? new Fault(receiver, new Rib(frames, extent, CONTINUATION))
            : new Fault(new Resumption(target), passed);
    receiver = null;
    target = null;
    passed = null;
    return call;
  }

  /** Carries on from the result of a call until the continuation is used up. */
  static Object complete(Object result) {
    Frame frames = null;
    Object value = result;
    while (value == null || frames != null) {
      if (value != null) {
        Frame frame = frames;
        frames = frame.next;
        value = frame.owner.resume(frame, value);
      } else if (target == null) {
        frames = takeSaved(frames);
        value = afterUnwinding(frames);
      } else {
        frames = (Frame) target.field0;
        value = passed;
        target = null;
        passed = null;
      }
    }
    return value;
  }

  private static Frame takeSaved(Frame older) {
    Frame first = firstSaved;
    if (first == null) {
      return older;
    }
    lastSaved.next = older;
    firstSaved = null;
    lastSaved = null;
    return first;
  }

  static Object afterUnwinding(Frame frames) {
    Object waiting = receiver;
    if (waiting != null) {
      receiver = null;
      return ((Procedure) waiting).call(new Rib(frames, extent, CONTINUATION), 0);
    }
    if (limit < 0) {
      limit = MOST_DEPTH;
      paused = frames;
      for (Runnable watcher : watchers) {
        watcher.run();
      }
      paused = null;
    }
    return Rib.FALSE;
  }

  /** Sets a call aside while the stack unwinds, and returns null for it to pass on. */
  public static Object save(Procedure owner, int point, Object[] values) {
    if (target == null) {
      Frame frame = new Frame(owner, point, values);
      if (firstSaved == null) {
        firstSaved = frame;
      } else {
        lastSaved.next = frame;
      }
      lastSaved = frame;
    }
    return null;
  }

  public static Object callWithContinuation(Object procedure, int depth) {
    receiver = procedure;
    return null;
  }

  /** A continuation from outside the current call from Java must first leave that. */
  public static Object resume(Object continuation, Object value, int depth) {
    if (isOutside(continuation)) {
      throw new Fault(new Resumption((Rib) continuation), value);
    }
    target = (Rib) continuation;
    passed = value;
    return null;
  }

  static boolean isOutside(Object continuation) {
    Rib own = (Rib) ((Rib) continuation).field1;
    return own != extent && (own == null || own.field0 != null);
  }

  /** Forgets a move of the stack that an error of the JVM has cut short. */
  static void forgetUnwinding() {
    firstSaved = null;
    receiver = null;
    target = null;
  }

  public static Object apply(Object procedure, Object list, int depth) {
    return Procedure.of(procedure).apply(Rib.itemsOf(list), depth);
  }

  public static Object applyReversed(Object procedure, Object list, int depth) {
    Object[] arguments = Rib.itemsOf(list);
    Collections.reverse(Arrays.asList(arguments));
    return Procedure.of(procedure).apply(arguments, depth);
  }

  public static Object allSymbols() {
    return Rib.listOf(symbols, 0);
  }

  public static Object arityOf(Object procedure) {
    return ((Procedure) procedure).arity;
  }
}
