package ribbit.host.jvm.runtime;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/**
 * A procedure behind an interface. The compiler writes a subclass for each interface that it sees a
 * primitive take; for any other, this is the handler of a proxy.
 */
public class Callback implements InvocationHandler {
  private final OpenEntrance entrance = (OpenEntrance) Entrance.installed;

  Object procedure;

  /** Whether the program has been told of a call from another thread. */
  boolean isRefused;

  /** Returns the one method that a functional interface leaves open, and for any other null. */
  public static Method methodOf(Class<?> type) {
    Method found = null;
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && !isOfObject(method)) {
        if (found != null && !found.getName().equals(method.getName())) {
          return null;
        }
        found = method;
      }
    }
    return found;
  }

  public static boolean isOfObject(Method method) {
    String name = method.getName();
    return method.getParameterCount() == 0
        ? name.equals("toString") || name.equals("hashCode")
        : name.equals("equals") && method.getParameterCount() == 1;
  }

  /** Returns this in the place of an argument that is a procedure, and converts any other. */
  public final Object orArgument(JavaCall call, int index) {
    procedure = call.arguments[index];
    return procedure instanceof Procedure ? this : call.argument(index);
  }

  @Override
  public final Object invoke(Object proxy, Method method, Object[] given) throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return method.getName().equals("equals")
          ? proxy == given[0]
          : method.invoke(procedure, given);
    }
    return method.isDefault()
        ? InvocationHandler.invokeDefault(proxy, method, given)
        : callScheme(
            given == null ? new Object[0] : given, method.getReturnType(), method.getName());
  }

  /** Does the work of a method with this name and type of result. */
  protected final Object callScheme(Object[] given, Class<?> type, String method) {
    return entrance.admit(this, procedure, given, type, method);
  }

  /** Converts the arguments in place. */
  public static Object[] argumentsOf(Object[] given) {
    for (int i = 0; i < given.length; i++) {
      given[i] = JavaValues.toScheme(given[i]);
    }
    return given;
  }

  public static Object resultOf(Object value, Class<?> type, String method) {
    if (type == void.class || type == boolean.class) {
      return value != Rib.FALSE;
    }
    if (JavaTypes.fit(value, type) == JavaTypes.UNFIT) {
      throw new IllegalArgumentException(
          "the procedure for " + method + " must return " + type.getTypeName());
    }
    return JavaTypes.convert(value, type);
  }
}
