package ribbit.host.jvm.script;

import java.util.Arrays;
import java.util.List;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import ribbit.host.jvm.runtime.Callback;
import ribbit.host.jvm.runtime.Console;
import ribbit.host.jvm.runtime.Environment;
import ribbit.host.jvm.runtime.Instance;
import ribbit.host.jvm.runtime.OpenEntrance;

/**
 * A stay of Java's in Scheme, during which that has the bindings, reader and writers of one
 * context. A procedure that is handed to Java meanwhile comes back through it.
 */
final class Visit extends OpenEntrance {
  /** The script that has the engine may be waiting for the very thread that asks for it. */
  private static final long PATIENCE_SECONDS = 5;

  final ScriptContext context;
  final Bindings bindings;

  private final Interpreter interpreter;

  /** The bindings themselves if this engine made them, and otherwise a copy. */
  private final Variables variables;

  private List<String> borrowed = List.of();

  Visit(Interpreter interpreter, ScriptContext context) {
    this.interpreter = interpreter;
    this.context = context;
    this.bindings = context.getBindings(ScriptContext.ENGINE_SCOPE);
    this.variables =
        bindings instanceof Variables own && own.interpreter == interpreter
            ? own
            : new Variables(interpreter);
  }

  static String fileOf(ScriptContext context) {
    Object name = context.getAttribute(ScriptEngine.FILENAME);
    return name == null ? "<eval>" : name.toString();
  }

  void begin(Input input) {
    resume(input);
    if (variables != bindings) {
      variables.copy(bindings);
    }
    Bindings shared = context.getBindings(ScriptContext.GLOBAL_SCOPE);
    if (shared != null && !shared.isEmpty()) {
      borrowed = variables.borrow(shared);
    }
  }

  private void resume(Input input) {
    variables.install();
    Instance.install(this);
    Console.writeTo(new Output(context::getWriter), new Output(context::getErrorWriter));
    if (input.changeTo(context.getReader())) {
      Console.readFrom(input);
      interpreter.ask("forget-input!");
    }
    Object[] words =
        context.getAttribute(ScriptEngine.ARGV) instanceof Object[] given ? given : new Object[0];
    Environment.setCommandLine(
        fileOf(context), Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
  }

  void end(Visit outer, Input input) {
    try {
      variables.giveBack(borrowed);
      if (variables != bindings) {
        variables.saveIn(bindings);
      }
    } finally {
      if (outer == null) {
        Console.writeTo(null, null);
      } else {
        outer.resume(input);
      }
    }
  }

  @Override
  protected Object admit(
      Callback callback, Object procedure, Object[] given, Class<?> type, String method) {
    if (interpreter.isCaller()) {
      return interpreter.inspect(() -> callNow(procedure, given, type, method));
    }
    try {
      return interpreter.visitWith(
          bindings,
          PATIENCE_SECONDS,
          () ->
              Callback.resultOf(
                  interpreter.attempt(procedure, Callback.argumentsOf(given)), type, method));
    } catch (ScriptException e) {
      throw Calls.unchecked(e);
    }
  }

  @Override
  protected Object adopt(Object object) {
    return object instanceof Handle handle && handle.interpreter == interpreter
        ? handle.value
        : super.adopt(object);
  }

  /** No handler is to keep a script going that its user has stopped. */
  @Override
  protected void noteInterrupt() {
    Thread.currentThread().interrupt();
  }
}
