package ribbit.host.jvm.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.BaseStream;

/** The procedures of {@code (ribbit java)}. Each request has the name of one. */
public final class JavaLibrary {
  private JavaLibrary() {}

  public static Object request(Object name, Object list) {
    String who = JavaValues.textOf((Rib) name);
    Object[] given = Rib.itemsOf(list);
    OpenEntrance.open();
    try {
      return switch (who) {
        case "java-new" -> call(classOf(given[0]), null, "new", given, 1);
        case "java-static" -> call(classOf(given[0]), null, nameOf(given[1]), given, 2);
        case "java-call" -> {
          Object receiver = objectOf(given[0]);
          yield call(receiver.getClass(), receiver, nameOf(given[1]), given, 2);
        }
        case "java-static-field" -> read(classOf(given[0]), null, nameOf(given[1]));
        case "java-field" ->
            read(objectOf(given[0]).getClass(), objectOf(given[0]), nameOf(given[1]));
        case "java-field-set!" -> write(objectOf(given[0]), nameOf(given[1]), given[2]);
        case "java-class" -> JavaValues.opaque(classOf(given[0]));
        case "java-cast" -> JavaValues.opaque(cast(given[0], classOf(given[1])));
        case "java-instance?" ->
            Core.truth(classOf(given[1]).isInstance(JavaValues.toJava(given[0])));
        default -> itemsOf(who, objectOf(given[0]));
      };
    } catch (IllegalArgumentException | IllegalAccessException e) {
      throw Fault.foreign(who + ": " + e.getMessage(), 0);
    } catch (LinkageError e) {
      throw new JavaCall(who, given).failure(e);
    }
  }

  private static String nameOf(Object value) {
    if (JavaValues.has(value, JavaValues.STRING) || JavaValues.has(value, JavaValues.SYMBOL)) {
      return JavaValues.textOf((Rib) value);
    }
    throw new IllegalArgumentException("expected a string or a symbol as a name");
  }

  private static Class<?> classOf(Object value) {
    return JavaValues.toJava(value) instanceof Class<?> type
        ? type
        : JavaMembers.classNamed(nameOf(value));
  }

  private static Object objectOf(Object value) {
    Object object = JavaValues.toJava(value);
    if (object == null || value == Rib.FALSE || object instanceof Rib) {
      throw new IllegalArgumentException(
          "expected an object of Java, got "
              + (object instanceof Rib ? "a value that only Scheme has" : "#f or null"));
    }
    return object;
  }

  private static Object cast(Object value, Class<?> type) {
    if (JavaTypes.fit(value, type) == JavaTypes.UNFIT) {
      throw new IllegalArgumentException(
          "expected a value that Java takes as " + type.getTypeName());
    }
    return JavaTypes.convert(value, type);
  }

  /** Calls a member with the arguments from an index on. A static one has no receiver. */
  private static Object call(
      Class<?> owner, Object receiver, String name, Object[] given, int from) {
    List<Executable> overloads = JavaMembers.overloads(owner, name, receiver == null);
    Executable first = overloads.get(0);
    JavaCall call =
        new JavaCall(
            first instanceof Method ? first.getName() : owner.getSimpleName(),
            Arrays.copyOfRange(given, from, given.length));
    for (Executable each : overloads) {
      call.offer(each.getParameterTypes(), each.isVarArgs() ? JavaCall.VARARGS : 0);
    }
    try {
      Executable chosen = overloads.get(call.choose());
      Object[] arguments = new Object[chosen.getParameterCount()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = call.argument(i);
      }
      return call.result(invoke(owner, chosen, receiver, arguments));
    } catch (InvocationTargetException e) {
      throw call.failure(e.getCause());
    } catch (Throwable e) {
      throw call.failure(e);
    }
  }

  /** Reflection refuses what a public class inherits from a hidden one, but a handle does not. */
  private static Object invoke(
      Class<?> owner, Executable member, Object receiver, Object[] arguments) throws Throwable {
    if (member instanceof Constructor<?> constructor) {
      return constructor.newInstance(arguments);
    }
    Method method = (Method) member;
    if (JavaMembers.isCallable(method)) {
      return method.invoke(receiver, arguments);
    }
    MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
    MethodHandle handle =
        receiver == null
            ? MethodHandles.publicLookup().findStatic(owner, method.getName(), type)
            : MethodHandles.publicLookup()
                .findVirtual(owner, method.getName(), type)
                .bindTo(receiver);
    return handle.asFixedArity().invokeWithArguments(arguments);
  }

  private static Object read(Class<?> owner, Object receiver, String name)
      throws IllegalAccessException {
    return JavaValues.toScheme(
        owner.isArray() && receiver != null && name.equals("length")
            ? (Object) Array.getLength(receiver)
            : JavaMembers.field(owner, name, receiver == null).get(receiver));
  }

  private static Object write(Object receiver, String name, Object value)
      throws IllegalAccessException {
    Field field =
        receiver instanceof Class<?> type
            ? JavaMembers.field(type, name, true)
            : JavaMembers.field(receiver.getClass(), name, false);
    if (Modifier.isFinal(field.getModifiers())) {
      throw new IllegalArgumentException("the field `" + name + "` is final");
    }
    field.set(receiver, cast(value, field.getType()));
    return Rib.FALSE;
  }

  /** A map gives a pair for each entry. */
  private static Object itemsOf(String who, Object source) {
    JavaCall call = new JavaCall(who, new Object[0]);
    call.offer(new Class<?>[0], 0);
    List<Object> items = new ArrayList<>();
    try {
      call.choose();
      if (source.getClass().isArray()) {
        for (int i = 0; i < Array.getLength(source); i++) {
          items.add(JavaValues.toScheme(Array.get(source, i)));
        }
      } else if (source instanceof Map<?, ?> map) {
        for (Map.Entry<?, ?> entry : map.entrySet()) {
          items.add(
              Core.push(
                  JavaValues.toScheme(entry.getValue()), JavaValues.toScheme(entry.getKey())));
        }
      } else {
        for (Iterator<?> rest = iteratorOf(who, source); rest.hasNext(); ) {
          items.add(JavaValues.toScheme(rest.next()));
        }
      }
      return call.result(JavaValues.listOf(items.toArray()));
    } catch (RuntimeException e) {
      throw call.failure(e);
    }
  }

  private static Iterator<?> iteratorOf(String who, Object source) {
    if (source instanceof Iterable<?> items) {
      return items.iterator();
    }
    if (source instanceof BaseStream<?, ?> stream) {
      return stream.iterator();
    }
    if (source instanceof Enumeration<?> items) {
      return items.asIterator();
    }
    if (source instanceof Iterator<?> items) {
      return items;
    }
    throw Fault.foreign(
        who
            + ": expected an array, a collection, a map, an iterator or a stream, got a "
            + source.getClass().getTypeName(),
        0);
  }

  /** Returns a string that shows an object of Java, and for any other value #f. */
  public static Object describe(Object value) {
    if (!JavaValues.has(value, JavaValues.OPAQUE)) {
      return Rib.FALSE;
    }
    Object object = JavaValues.toJava(value);
    if (object == null) {
      return JavaValues.toScheme("java null");
    }
    String type = object.getClass().getTypeName();
    try {
      String text = object.getClass().isArray() ? "" : " " + object;
      return JavaValues.toScheme(text.startsWith(" " + type) ? text.substring(1) : type + text);
    } catch (RuntimeException | StackOverflowError e) {
      return JavaValues.toScheme(type);
    }
  }
}
