package ribbit.host.jvm.script;

import java.util.function.Function;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptException;
import ribbit.host.jvm.runtime.JavaValues;
import ribbit.host.jvm.runtime.Rib;

/** A value that Java has no class for. Its engine takes it back as the value itself. */
class Handle {
  final Interpreter interpreter;
  final Object value;

  Handle(Interpreter interpreter, Object value) {
    this.interpreter = interpreter;
    this.value = value;
  }

  /** Returns what {@code write} prints. */
  @Override
  public final String toString() {
    return interpreter.inspect(() -> JavaValues.textOf((Rib) interpreter.ask("written", value)));
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof Handle handle
        && handle.interpreter == interpreter
        && handle.key().equals(key());
  }

  @Override
  public final int hashCode() {
    return key().hashCode();
  }

  /** Equal ratios are one number, wherever they were made. */
  private Object key() {
    return JavaValues.has(value, JavaValues.RATIO) ? JavaValues.toJava(value) : value;
  }

  /** A procedure, with the bindings that it came from. */
  static final class OfProcedure extends Handle
      implements Function<Object, Object>, Supplier<Object> {
    final Bindings bindings;

    OfProcedure(Interpreter interpreter, Object value, Bindings bindings) {
      super(interpreter, value);
      this.bindings = bindings;
    }

    Object call(Object... arguments) throws ScriptException {
      return interpreter.visitWith(
          bindings,
          Long.MAX_VALUE,
          () ->
              interpreter.toJava(interpreter.attempt(value, interpreter.eachToScheme(arguments))));
    }

    private Object callUnchecked(Object... arguments) {
      try {
        return call(arguments);
      } catch (ScriptException e) {
        throw Calls.unchecked(e);
      }
    }

    @Override
    public Object apply(Object argument) {
      return callUnchecked(new Object[] {argument});
    }

    @Override
    public Object get() {
      return callUnchecked();
    }
  }
}
