package ribbit.host.jvm.script;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.script.Bindings;
import javax.script.ScriptException;
import ribbit.host.jvm.runtime.Callback;
import ribbit.host.jvm.runtime.JavaTypes;
import ribbit.host.jvm.runtime.JavaValues;
import ribbit.host.jvm.runtime.Procedure;
import ribbit.host.jvm.runtime.Rib;

/**
 * Calls procedures by name, for {@link javax.script.Invocable}. Scheme has no methods, so a
 * receiver is a first argument; but one that is a procedure has the method {@code call}.
 */
final class Calls {
  private static final String CALL = "call";

  private final Interpreter interpreter;

  Calls(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  /** For a caller that may not throw a checked exception. */
  static RuntimeException unchecked(ScriptException failure) {
    return new IllegalStateException(failure.getMessage(), failure);
  }

  /** A receiver of null is none. */
  Object invoke(Object receiver, String name, Object[] arguments)
      throws ScriptException, NoSuchMethodException {
    if (receiver instanceof Handle.OfProcedure procedure && name.equals(CALL)) {
      return procedure.call(arguments);
    }
    Objects.requireNonNull(name);
    Object result =
        interpreter.visitWith(
            null,
            Long.MAX_VALUE,
            () -> {
              Object procedure = find(name);
              return procedure == null
                  ? this
                  : interpreter.toJava(apply(procedure, receiver, arguments));
            });
    if (result == this) {
      throw new NoSuchMethodException("there is no procedure " + name);
    }
    return result;
  }

  /** Java's addUp may be add-up, and its isEmpty empty?. Gives null if there is none. */
  private Object find(String name) {
    Object exact = procedureNamed(name);
    if (exact != null) {
      return exact;
    }
    String hyphenated = name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    Object other = procedureNamed(hyphenated);
    return other == null && hyphenated.startsWith("is-")
        ? procedureNamed(hyphenated.substring("is-".length()) + "?")
        : other;
  }

  private Object procedureNamed(String name) {
    Object value = interpreter.ask("value-of", JavaValues.toScheme(name));
    return value instanceof Procedure ? value : null;
  }

  private Object apply(Object procedure, Object receiver, Object[] arguments)
      throws ScriptException {
    List<Object> all = new ArrayList<>(receiver == null ? List.of() : List.of(receiver));
    all.addAll(arguments == null ? List.of() : Arrays.asList(arguments));
    return interpreter.attempt(procedure, interpreter.eachToScheme(all.toArray()));
  }

  /** Gives null if an abstract method has no procedure. */
  <T> T implement(Object receiver, Class<T> type) {
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException("expected an interface, got " + type);
    }
    Implementation handler = new Implementation(receiver, type);
    try {
      if (!interpreter.visitWith(null, Long.MAX_VALUE, handler::findAll)) {
        return null;
      }
    } catch (ScriptException e) {
      throw unchecked(e);
    }
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  /** Looks each procedure up when it is called, so that a script may define it again. */
  private final class Implementation implements InvocationHandler {
    private final Object receiver;
    private final Class<?> type;

    /** The receiver, if it is a procedure that stands for the whole interface; or null. */
    private final Handle.OfProcedure whole;

    private Bindings bindings;

    Implementation(Object receiver, Class<?> type) {
      this.receiver = receiver;
      this.type = type;
      this.whole =
          receiver instanceof Handle.OfProcedure procedure
                  && procedure.interpreter == interpreter
                  && Callback.methodOf(type) != null
              ? procedure
              : null;
    }

    boolean findAll() {
      bindings = whole == null ? interpreter.bindings() : whole.bindings;
      return whole != null
          || Arrays.stream(type.getMethods())
              .filter(
                  method ->
                      Modifier.isAbstract(method.getModifiers()) && !Callback.isOfObject(method))
              .allMatch(method -> find(method.getName()) != null);
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
      if (method.getDeclaringClass() == Object.class) {
        return switch (method.getName()) {
          case "equals" -> proxy == arguments[0];
          case "hashCode" -> System.identityHashCode(proxy);
          default -> type.getName() + " in Scheme";
        };
      }
      if (method.isDefault()) {
        return InvocationHandler.invokeDefault(proxy, method, arguments);
      }
      try {
        return interpreter.visitWith(bindings, Long.MAX_VALUE, () -> call(method, arguments));
      } catch (ScriptException e) {
        boolean isDeclared =
            Arrays.stream(method.getExceptionTypes()).anyMatch(each -> each.isInstance(e));
        throw isDeclared ? e : unchecked(e);
      }
    }

    private Object call(Method method, Object[] arguments) throws ScriptException {
      Object procedure = whole == null ? find(method.getName()) : whole.value;
      if (procedure == null) {
        throw new ScriptException("there is no procedure " + method.getName());
      }
      Object value = apply(procedure, whole == null ? receiver : null, arguments);
      Class<?> wanted = method.getReturnType();
      if (wanted == void.class || wanted == boolean.class) {
        return value != Rib.FALSE;
      }
      ToJava conversion = new ToJava(interpreter, bindings);
      if (JavaTypes.fit(value, wanted) == JavaTypes.UNFIT
          && (wanted.isPrimitive() || value != interpreter.service("unspecified"))) {
        throw new ScriptException(
            "the procedure for " + method.getName() + " must return " + wanted.getTypeName());
      }
      return conversion.convert(value, wanted);
    }
  }
}
