package ribbit.host.jvm.script;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Objects;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import ribbit.host.jvm.runtime.JavaValues;
import ribbit.host.jvm.runtime.Rib;

/**
 * The script engine. This package works only as part of an embedded program, into which the
 * compiler copies it.
 */
public final class Engine extends AbstractScriptEngine implements Compilable, Invocable {
  private final ScriptEngineFactory factory;
  private final Interpreter interpreter;
  private final Calls calls;

  public Engine(ScriptEngineFactory factory, boolean isRestricted) {
    this.factory = factory;
    this.interpreter = new Interpreter(isRestricted, this::contextWith);
    this.calls = new Calls(interpreter);
    setBindings(createBindings(), ScriptContext.ENGINE_SCOPE);
  }

  /** Returns the engine's own context, with other bindings unless those are null. */
  private ScriptContext contextWith(Bindings bindings) {
    return bindings == null || bindings == getBindings(ScriptContext.ENGINE_SCOPE)
        ? context
        : getScriptContext(bindings);
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public Bindings createBindings() {
    return new Variables(interpreter);
  }

  @Override
  public Object eval(Reader script, ScriptContext given) throws ScriptException {
    return eval(textOf(script), given);
  }

  @Override
  public Object eval(String script, ScriptContext given) throws ScriptException {
    Objects.requireNonNull(script);
    return interpreter.visit(given, () -> run(read(script, given, false)));
  }

  @Override
  public CompiledScript compile(Reader script) throws ScriptException {
    return compile(textOf(script));
  }

  @Override
  public CompiledScript compile(String script) throws ScriptException {
    Objects.requireNonNull(script);
    Object thunk = interpreter.visit(context, () -> read(script, context, true));
    return new CompiledScript() {
      @Override
      public Object eval(ScriptContext given) throws ScriptException {
        return interpreter.visit(given, () -> run(thunk));
      }

      @Override
      public ScriptEngine getEngine() {
        return Engine.this;
      }
    };
  }

  private Object read(String script, ScriptContext given, boolean isKept) throws ScriptException {
    return interpreter.attempt(
        interpreter.service("read-script"),
        JavaValues.toScheme(script),
        JavaValues.toScheme(Visit.fileOf(given)),
        isKept ? Rib.TRUE : Rib.FALSE);
  }

  private Object run(Object thunk) throws ScriptException {
    return interpreter.toJava(interpreter.attempt(thunk));
  }

  private static String textOf(Reader script) throws ScriptException {
    StringWriter text = new StringWriter();
    try {
      script.transferTo(text);
    } catch (IOException e) {
      throw new ScriptException(e);
    }
    return text.toString();
  }

  @Override
  public Object invokeFunction(String name, Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return calls.invoke(null, name, arguments);
  }

  @Override
  public Object invokeMethod(Object receiver, String name, Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return calls.invoke(present(receiver), name, arguments);
  }

  @Override
  public <T> T getInterface(Class<T> type) {
    return calls.implement(null, type);
  }

  @Override
  public <T> T getInterface(Object receiver, Class<T> type) {
    return calls.implement(present(receiver), type);
  }

  private static Object present(Object receiver) {
    if (receiver == null) {
      throw new IllegalArgumentException("the object is null");
    }
    return receiver;
  }
}
