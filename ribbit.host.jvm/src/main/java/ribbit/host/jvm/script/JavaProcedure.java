package ribbit.host.jvm.script;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import javax.script.ScriptException;
import ribbit.host.jvm.runtime.Callback;
import ribbit.host.jvm.runtime.Fault;
import ribbit.host.jvm.runtime.Frame;
import ribbit.host.jvm.runtime.JavaCall;
import ribbit.host.jvm.runtime.Procedure;

/** Java code as a procedure. */
final class JavaProcedure extends Procedure {
  /** Takes and gives values of Scheme. */
  interface Body {
    Object apply(Object[] arguments);
  }

  private static final int ANY_NUMBER = 1;

  /** What the engine's user gave, or null. */
  final Object original;

  private final Body body;

  /** The arity is as a {@link Procedure} has it. */
  JavaProcedure(Object original, int arity, Body body) {
    super(0, arity, null, null);
    this.original = original;
    this.body = body;
  }

  /** Wraps a procedure of another engine. */
  static JavaProcedure of(Interpreter interpreter, Handle.OfProcedure other) {
    return new JavaProcedure(
        other,
        ANY_NUMBER,
        rest -> {
          try {
            return interpreter.toScheme(
                other.call(((List<?>) interpreter.toJava(rest[0])).toArray()));
          } catch (ScriptException e) {
            throw new JavaCall("call", rest).failure(e);
          }
        });
  }

  /**
   * Wraps a lambda, or an anonymous class that could have been one. For anything else, gives null.
   */
  static JavaProcedure ofLambda(Interpreter interpreter, Object object) {
    Class<?> type = object.getClass();
    boolean isLambda =
        (type.isSynthetic() || type.isAnonymousClass())
            && type.getSuperclass() == Object.class
            && type.getInterfaces().length > 0;
    Method method = isLambda ? Callback.methodOf(type.getInterfaces()[0]) : null;
    if (method == null || object instanceof Iterable || !method.trySetAccessible()) {
      return null;
    }
    return new JavaProcedure(
        object,
        2 * method.getParameterCount(),
        given -> invoke(interpreter, object, method, given));
  }

  private static Object invoke(
      Interpreter interpreter, Object object, Method method, Object[] given) {
    JavaCall call = new JavaCall(method.getName(), given);
    Class<?>[] types = method.getParameterTypes();
    try {
      call.offer(types, 0);
      call.choose();
      ToJava conversion = new ToJava(interpreter, interpreter.bindings());
      Object[] arguments = new Object[types.length];
      for (int i = 0; i < types.length; i++) {
        arguments[i] = conversion.convert(given[i], types[i]);
      }
      Object result = method.invoke(object, arguments);
      return call.result(
          method.getReturnType() == void.class
              ? interpreter.service("unspecified")
              : interpreter.toScheme(result));
    } catch (InvocationTargetException e) {
      Fault foreign = call.failure(e.getCause());
      throw Objects.requireNonNullElse(interpreter.raiseAgain(e.getCause()), foreign);
    } catch (IllegalAccessException | RuntimeException e) {
      throw call.failure(e);
    }
  }

  @Override
  public Object enter(Object[] arguments, int depth) {
    return body.apply(arguments);
  }

  @Override
  public Object resume(Frame frame, Object value) {
    return value;
  }
}
