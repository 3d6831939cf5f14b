package ribbit.host.jvm.runtime;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** Converts values between Scheme and Java. As a handler, it is a procedure behind an interface. */
public final class JavaValues implements InvocationHandler {
  /** How well a value suits a type that it cannot have. A lower number is a better fit. */
  static final int UNFIT = 1000;

  private static final Object STRING = 3;
  private static final Object CHARACTER = 6;
  private static final Object OPAQUE = 14;
  private static final List<Class<?>> NUMBERS =
      List.of(
          int.class,
          Integer.class,
          long.class,
          Long.class,
          BigInteger.class,
          Number.class,
          Object.class,
          Comparable.class,
          short.class,
          byte.class,
          double.class,
          Double.class,
          float.class);

  /** Whether strings are arrays of code points, as in the checked library, or lists of bytes. */
  public static boolean hasUnicode;

  /** Whether the library has floats. Without them, a Double or a Float is an opaque object. */
  public static boolean hasFloats;

  private final Object procedure;

  private JavaValues(Object procedure) {
    this.procedure = procedure;
  }

  static int fit(Object value, Class<?> type) {
    if (!(value instanceof Rib rib)) {
      int bits =
          type == byte.class
              ? 8
              : type == short.class
                  ? 16
                  : type == int.class || type == Integer.class
                      ? 32
                      : type == long.class || type == Long.class ? 64 : Integer.MAX_VALUE;
      return NUMBERS.contains(type) && Integers.big(value).bitLength() < bits
          ? NUMBERS.indexOf(type)
          : UNFIT;
    }
    if (value instanceof Procedure && type.isInterface()) {
      return 0;
    }
    if (value instanceof Flonum && (type == float.class || type == Float.class)) {
      return 3;
    }
    Object plain = plain(rib);
    if ((plain instanceof Boolean && type == boolean.class)
        || (plain instanceof Character && type == char.class)
        || (plain instanceof Double && type == double.class)
        || plain.getClass() == type) {
      return 0;
    }
    return type.isInstance(plain)
        ? (type == Object.class ? 2 : 1)
        : value == Rib.FALSE && !type.isPrimitive() ? 3 : UNFIT;
  }

  /** Converts a value that fits. Any Scheme value can pass through Java as an Object. */
  static Object toJava(Object value, Class<?> type) {
    if (value instanceof Number number) {
      return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
        case "long" -> (Object) number.longValue();
        case "short" -> (Object) number.shortValue();
        case "byte" -> (Object) number.byteValue();
        case "double" -> (Object) number.doubleValue();
        case "float" -> (Object) number.floatValue();
        case "biginteger" -> Integers.big(number);
        default -> number;
      };
    }
    if (value instanceof Procedure && type.isInterface()) {
      return Proxy.newProxyInstance(
          ClassLoader.getSystemClassLoader(), new Class<?>[] {type}, new JavaValues(value));
    }
    if (value instanceof Flonum number && (type == float.class || type == Float.class)) {
      return (float) number.value;
    }
    Object plain = plain((Rib) value);
    return type.isPrimitive() || type.isInstance(plain) ? plain : null;
  }

  private static Object plain(Rib value) {
    if (value == Rib.TRUE || value == Rib.FALSE) {
      return value == Rib.TRUE;
    }
    if (value instanceof Flonum number) {
      return number.value;
    }
    if (value.field2 == STRING && value.field0 instanceof Object[] codes) {
      StringBuilder text = new StringBuilder();
      for (Object code : codes) {
        text.appendCodePoint((Integer) code);
      }
      return text.toString();
    }
    if (value.field2 == CHARACTER && Character.isBmpCodePoint((Integer) value.field0)) {
      return (char) ((Integer) value.field0).intValue();
    }
    return value.field2 == STRING
        ? Rib.textOf(value)
        : value.field2 == OPAQUE ? value.field0 : value;
  }

  static Object toScheme(Object value) {
    if (value == null || value instanceof Boolean) {
      return Core.truth(Boolean.TRUE.equals(value));
    }
    if (value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte) {
      return Integers.normalise(BigInteger.valueOf(((Number) value).longValue()));
    }
    if (hasFloats && (value instanceof Double || value instanceof Float)) {
      return new Flonum(((Number) value).doubleValue());
    }
    if (value instanceof Character character) {
      return new Rib((int) character, 0, CHARACTER);
    }
    if (value instanceof String text) {
      Object[] codes = text.codePoints().boxed().toArray();
      return hasUnicode ? new Rib(codes, codes.length, STRING) : Rib.symbol(text).field1;
    }
    return value instanceof BigInteger big
        ? Integers.normalise(big)
        : value instanceof Rib ? value : new Rib(value, 0, OPAQUE);
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] given) throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return method.getName().equals("equals")
          ? proxy == given[0]
          : method.invoke(procedure, given);
    }
    if (method.isDefault()) {
      return InvocationHandler.invokeDefault(proxy, method, given);
    }
    Object[] arguments = new Object[given == null ? 0 : given.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = toScheme(given[i]);
    }
    Object result = Machine.callBack(procedure, arguments);
    Class<?> type = method.getReturnType();
    if (type == void.class || type == boolean.class) {
      return result != Rib.FALSE;
    }
    if (fit(result, type) == UNFIT) {
      throw new IllegalArgumentException(
          "the procedure for " + method.getName() + " must return " + type.getTypeName());
    }
    return toJava(result, type);
  }
}
