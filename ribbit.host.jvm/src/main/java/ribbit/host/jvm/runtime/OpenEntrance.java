package ribbit.host.jvm.runtime;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets Java call procedures, on the program's own thread. Another thread gets an exception, and
 * since it may keep that to itself, the program gets an error too.
 */
public class OpenEntrance extends Entrance implements Runnable {
  private static final long PATIENCE_NANOSECONDS = 2_000_000_000L;

  /** The thread that waits for the program, where that shares the process with others; or null. */
  public static Thread starter;

  private final Thread owner = Thread.currentThread();
  private boolean isInJava;

  /** The error that the program is yet to get, or null. */
  private String refusal;

  public static void open() {
    if (!(Entrance.installed instanceof OpenEntrance)) {
      OpenEntrance entrance = new OpenEntrance();
      Entrance.installed = entrance;
      Machine.watchers.add(entrance);
    }
  }

  /** The best interface has one method, which takes as many arguments and has a result. */
  @Override
  final int fit(Procedure procedure, Class<?> type) {
    Method method = Callback.methodOf(type);
    if (method == null) {
      return 4;
    }
    int count = method.getParameterCount();
    boolean agrees =
        procedure.arity % 2 == 0 ? procedure.arity / 2 == count : procedure.arity / 2 <= count;
    return !agrees ? 3 : method.getReturnType() == void.class ? 1 : 0;
  }

  @Override
  final Object wrap(Object procedure, Class<?> type) {
    Callback handler = new Callback();
    handler.procedure = procedure;
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
  }

  /** Calls the procedure behind a callback, for a method with this name and type of result. */
  protected Object admit(
      Callback callback, Object procedure, Object[] given, Class<?> type, String method) {
    if (Thread.currentThread() != owner) {
      throw refuse(callback);
    }
    return callNow(procedure, given, type, method);
  }

  /** Makes the call from Java code that Scheme has called. */
  protected final Object callNow(Object procedure, Object[] given, Class<?> type, String method) {
    boolean was = setInJava(false);
    try {
      return Callback.resultOf(Extent.call(procedure, Callback.argumentsOf(given)), type, method);
    } finally {
      setInJava(was);
    }
  }

  /** The program may be waiting for this very call, in Java or in a loop of its own. */
  private synchronized RuntimeException refuse(Callback callback) {
    String message =
        "Java called a procedure from the thread "
            + Thread.currentThread().getName()
            + ", but a program has only one thread";
    if (!callback.isRefused) {
      callback.isRefused = true;
      refusal = message;
      Machine.limit = -1;
      if (isInJava) {
        owner.interrupt();
        Thread watcher = new Thread(this);
        watcher.setDaemon(true);
        watcher.start();
      }
    }
    RuntimeException refused = new IllegalStateException(message);
    refused.setStackTrace(new StackTraceElement[0]);
    return refused;
  }

  @Override
  final void callJava() {
    setInJava(true);
  }

  @Override
  final void returnFromJava() {
    Fault leaving = Extent.takeLeaving();
    setInJava(false);
    if (leaving != null) {
      throw leaving;
    }
  }

  /** An interrupt would close the program's files, so only Java code may meet one. */
  private synchronized boolean setInJava(boolean is) {
    boolean was = isInJava;
    isInJava = is;
    report();
    return was;
  }

  private synchronized void report() {
    if (refusal != null) {
      String message = refusal;
      refusal = null;
      isInJava = false;
      Thread.interrupted();
      throw Fault.foreign(message, 0);
    }
  }

  /**
   * Reports a refusal on the program's thread. Any other watches for a wait that ignores
   * interrupts.
   */
  @Override
  public final void run() {
    if (Thread.currentThread() == owner) {
      report();
      return;
    }
    do {
      LockSupport.parkNanos(PATIENCE_NANOSECONDS);
    } while (isUnheard());
  }

  /** Ends the program, if it is waiting without having heard of the refusal. */
  private synchronized boolean isUnheard() {
    if (refusal == null || !owner.isAlive()) {
      return false;
    }
    if (owner.getState() == Thread.State.RUNNABLE || !isInJava) {
      return true;
    }
    Fault.stop(refusal);
    Output.drain();
    if (starter == null) {
      System.exit(Fault.ERROR_STATUS);
    }
    starter.interrupt();
    return false;
  }
}
