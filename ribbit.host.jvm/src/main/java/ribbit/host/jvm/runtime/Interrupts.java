package ribbit.host.jvm.runtime;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.Consumer;

/** Makes Ctrl-C a fault. Java has signals only in an unsupported module, which may be absent. */
public final class Interrupts implements InvocationHandler, Runnable, Consumer<Input> {
  static final long POLL_MILLISECONDS = 20;

  private static volatile boolean isPending;

  /** Whether Ctrl-C ends a wait for input, or is ignored during one. */
  static boolean stopsReading;

  private Interrupts() {}

  public static void begin() {
    if (Input.waiter != null) {
      return;
    }
    Interrupts interrupts = new Interrupts();
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object proxy =
          Proxy.newProxyInstance(
              Interrupts.class.getClassLoader(), new Class<?>[] {handler}, interrupts);
      signal
          .getMethod("handle", signal, handler)
          .invoke(null, signal.getConstructor(String.class).newInstance("INT"), proxy);
    } catch (ReflectiveOperationException absent) {
      return; // Ctrl-C then ends the program, as it does any other.
    }
    Machine.watchers.add(interrupts);
    Input.waiter = interrupts;
  }

  @Override
  public void accept(Input input) {
    if (input.reader == null) {
      Lookahead.startReader(input);
    }
    try {
      do {
        input.reader.join(POLL_MILLISECONDS);
        if (!stopsReading) {
          isPending = false;
        }
        run();
      } while (input.reader.isAlive());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments) {
    isPending = true;
    Machine.limit = -1;
    return null;
  }

  @Override
  public void run() {
    check();
  }

  static void check() {
    if (isPending) {
      isPending = false;
      throw Fault.of(Fault.INTERRUPTED, 0, 0, "interrupted");
    }
  }
}
