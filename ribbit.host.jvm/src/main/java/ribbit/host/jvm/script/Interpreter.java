package ribbit.host.jvm.script;

import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import ribbit.host.jvm.runtime.Fault;
import ribbit.host.jvm.runtime.Instance;
import ribbit.host.jvm.runtime.JavaValues;
import ribbit.host.jvm.runtime.Rib;

/**
 * One running Scheme, which lets in a thread at a time. Its services are those of the library's
 * eval/embedding.scm, and may be used only within {@link #visit} or {@link #inspect}.
 */
final class Interpreter {
  /** What a visit does. */
  interface Work<T> {
    T run() throws ScriptException;
  }

  private final ReentrantLock lock = new ReentrantLock();
  private final Instance instance;
  private final Function<Bindings, ScriptContext> contexts;
  private final Input input = new Input();

  /** The conditions that have left callbacks as exceptions, and may come back. */
  private final Map<Throwable, Object> conditions = new WeakHashMap<>();

  /** The variables that the globals hold now, or null. */
  Variables installed;

  /** The innermost visit, or null. */
  private Visit visit;

  Interpreter(boolean isRestricted, Function<Bindings, ScriptContext> contexts) {
    this.instance = new Instance(isRestricted);
    this.contexts = contexts;
    inspect(this::start);
  }

  private Object start() {
    try {
      Class.forName("Main")
          .getMethod("start", String.class, String[].class)
          .invoke(null, "", new String[0]);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e.getCause() == null ? e : e.getCause());
    }
    return ask(
        "watch-definitions!",
        new JavaProcedure(null, 2, given -> installed.noteDefinition((Rib) given[0])));
  }

  /** Looks at the program's data, or changes them, and runs none of the user's code. */
  <T> T inspect(Supplier<T> work) {
    lock.lock();
    Instance outer = instance.enter();
    try {
      return work.get();
    } finally {
      Instance.leave(outer);
      lock.unlock();
    }
  }

  /** Says whether the Java code that asks was called by this Scheme. */
  boolean isCaller() {
    return lock.isHeldByCurrentThread() && instance.isRunning();
  }

  <T> T visit(ScriptContext context, Work<T> work) throws ScriptException {
    Objects.requireNonNull(context);
    return visit(() -> context, Long.MAX_VALUE, work);
  }

  /**
   * Makes a visit with some bindings, or for null the engine's own. One that is under way with them
   * keeps its reader and writers.
   */
  <T> T visitWith(Bindings bindings, long seconds, Work<T> work) throws ScriptException {
    return visit(
        () ->
            visit != null && (bindings == null || visit.bindings == bindings)
                ? visit.context
                : contexts.apply(bindings),
        seconds,
        work);
  }

  private <T> T visit(Supplier<ScriptContext> wanted, long seconds, Work<T> work)
      throws ScriptException {
    awaitTurn(seconds);
    Instance outer = instance.enter();
    Visit previous = visit;
    try {
      ScriptContext context = wanted.get();
      if (previous != null && previous.context == context) {
        return work.run();
      }
      visit = new Visit(this, context);
      try {
        if (previous == null) {
          ask("restart!");
        }
        visit.begin(input);
        return work.run();
      } finally {
        Visit ended = visit;
        visit = previous;
        ended.end(previous, input);
      }
    } finally {
      Instance.leave(outer);
      lock.unlock();
    }
  }

  private void awaitTurn(long seconds) throws ScriptException {
    try {
      if (!lock.tryLock() && !lock.tryLock(seconds, TimeUnit.SECONDS)) {
        throw new ScriptException(
            "Java called a procedure from the thread %s, but the engine was busy on another for %d seconds"
                .formatted(Thread.currentThread().getName(), seconds));
      }
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  Object service(String name) {
    return instance.service(name);
  }

  /** Calls a service that cannot fail. */
  Object ask(String name, Object... arguments) {
    return instance.call(false, service(name), arguments);
  }

  /** Calls any procedure. An exit or an interrupt goes on through whatever Scheme has called. */
  Object attempt(Object procedure, Object... arguments) throws ScriptException {
    Rib outcome;
    try {
      outcome =
          (Rib) instance.call(true, service("attempt"), procedure, JavaValues.listOf(arguments));
    } catch (Fault end) {
      if (instance.isRunning()) {
        throw end;
      }
      return stopped(Instance.statusOf(end));
    } catch (OutOfMemoryError | StackOverflowError e) {
      if (instance.isRunning()) {
        throw e;
      }
      ask("abandon!");
      throw failure("out of memory", null, -1, e);
    }
    if (outcome.field0 == Rib.TRUE) {
      return outcome.field1;
    }
    Object[] parts = JavaValues.itemsOf(outcome.field1);
    ScriptException failure =
        failure(
            JavaValues.textOf((Rib) parts[0]),
            parts[1] == Rib.FALSE ? null : JavaValues.textOf((Rib) parts[1]),
            (Integer) parts[2],
            JavaValues.toJava(parts[3]) instanceof Throwable cause ? cause : null);
    if (instance.isRunning()) {
      conditions.put(failure, parts[4]);
    }
    throw failure;
  }

  /** Returns what raises again the condition behind an exception of a callback, or else null. */
  Fault raiseAgain(Throwable thrown) {
    Object condition =
        conditions.get(thrown instanceof IllegalStateException ? thrown.getCause() : thrown);
    return condition == null ? null : new Fault(service("raise"), new Object[] {condition});
  }

  private Object stopped(int status) throws ScriptException {
    ask("abandon!");
    if (status == Instance.INTERRUPTED) {
      throw interrupted();
    }
    if (status != 0) {
      throw new ScriptException("exit with status " + status);
    }
    return service("unspecified");
  }

  private static ScriptException interrupted() {
    Thread.currentThread().interrupt();
    return failure("interrupted", null, -1, new InterruptedException());
  }

  private static ScriptException failure(String message, String file, int line, Throwable cause) {
    ScriptException failure = new ScriptException(message, file, line);
    failure.initCause(cause);
    return failure;
  }

  /** Returns the bindings that a procedure which is handed out now will run with. */
  Bindings bindings() {
    return visit == null ? null : visit.bindings;
  }

  Object toJava(Object value) {
    return new ToJava(this, bindings()).convert(value);
  }

  Object toScheme(Object value) {
    return new ToScheme(this).convert(value);
  }

  Object[] eachToScheme(Object[] values) {
    Object[] converted = new Object[values == null ? 0 : values.length];
    for (int i = 0; i < converted.length; i++) {
      converted[i] = toScheme(values[i]);
    }
    return converted;
  }
}
