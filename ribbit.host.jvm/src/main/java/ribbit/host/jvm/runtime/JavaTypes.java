package ribbit.host.jvm.runtime;

import static ribbit.host.jvm.runtime.JavaValues.has;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Gives a value of Scheme the type that Java asks for. A lower number is a better fit. */
public final class JavaTypes {
  public static final int UNFIT = 1 << 20;

  /** A value of another kind is made only if nothing takes this one as it is. */
  private static final int REMADE = 20;

  /** What an integer may be, the best first. */
  private static final List<Class<?>> INTEGERS =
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
          float.class,
          Float.class,
          Short.class,
          Byte.class);

  static final List<Class<?>> PRIMITIVES =
      List.of(
          byte.class,
          short.class,
          int.class,
          long.class,
          float.class,
          double.class,
          char.class,
          boolean.class);

  private static final List<Class<?>> WRAPPERS =
      List.of(
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          Character.class,
          Boolean.class);

  private JavaTypes() {}

  private static Class<?> wrapperOf(Class<?> type) {
    return type.isPrimitive() ? WRAPPERS.get(PRIMITIVES.indexOf(type)) : type;
  }

  public static int fit(Object value, Class<?> type) {
    Class<?> wanted = wrapperOf(type);
    if (!(value instanceof Rib rib)) {
      int width = WRAPPERS.indexOf(wanted);
      boolean isTooLarge = width >= 0 && width < 4 && Integers.big(value).bitLength() >= 8 << width;
      return isTooLarge || !INTEGERS.contains(type) ? UNFIT : INTEGERS.indexOf(type);
    }
    if (value instanceof Procedure procedure && type.isInterface()) {
      return Entrance.installed.fit(procedure, type);
    }
    Object plain = JavaValues.toJava(value);
    if (plain == null) {
      return type.isPrimitive() ? UNFIT : 0;
    }
    if (has(value, JavaValues.RATIO) && type != Object.class) {
      return wanted == Double.class ? 1 : UNFIT;
    }
    if (wanted.isInstance(plain) && (type == Object.class || !(plain instanceof ListView))) {
      return plain.getClass() == wanted ? 0 : type == Object.class ? 2 : 1;
    }
    if ((value == Rib.FALSE && !type.isPrimitive())
        || (value instanceof Flonum && wanted == Float.class)) {
      return 3;
    }
    boolean isRemade =
        (has(value, JavaValues.SYMBOL) && type.isAssignableFrom(String.class))
            || (has(value, JavaValues.CHARACTER) && type == int.class);
    return isRemade ? REMADE : fitOfItems(rib, type);
  }

  private static int fitOfItems(Rib value, Class<?> type) {
    if (has(value, JavaValues.BYTEVECTOR)) {
      return type == byte[].class ? 0 : UNFIT;
    }
    boolean takesList = type == List.class || type == Collection.class || type == Iterable.class;
    Object[] items = takesList || type.isArray() ? JavaValues.itemsOf(value) : null;
    if (items == null || takesList) {
      return items == null ? UNFIT : REMADE;
    }
    int worst = 0;
    for (Object item : items) {
      worst = Math.max(worst, fit(item, type.getComponentType()));
    }
    return Math.min(UNFIT, REMADE + 1 + worst);
  }

  /** Converts a value that fits. */
  public static Object convert(Object value, Class<?> type) {
    Class<?> wanted = wrapperOf(type);
    if (value instanceof Number number) {
      return switch (WRAPPERS.indexOf(wanted)) {
        case 0 -> (Object) number.byteValue();
        case 1 -> (Object) number.shortValue();
        case 3 -> (Object) number.longValue();
        case 4 -> (Object) number.floatValue();
        case 5 -> (Object) number.doubleValue();
        default ->
            type == BigInteger.class || number instanceof Long ? Integers.big(number) : number;
      };
    }
    if (value instanceof Procedure && type.isInterface()) {
      return Entrance.installed.wrap(value, type);
    }
    Object plain = JavaValues.toJava(value);
    if (plain instanceof ListView view && type != Object.class && !type.isArray()) {
      return new ArrayList<>(view);
    }
    if (plain == null || wanted.isInstance(plain)) {
      return plain;
    }
    return value == Rib.FALSE ? null : remake((Rib) value, type);
  }

  private static Object remake(Rib value, Class<?> type) {
    if (value instanceof Flonum number) {
      return (float) number.value;
    }
    if (has(value, JavaValues.SYMBOL)) {
      return JavaValues.textOf(value);
    }
    if (has(value, JavaValues.CHARACTER)) {
      return value.field0;
    }
    if (has(value, JavaValues.RATIO)) {
      return new BigDecimal(Integers.big(value.field0))
          .divide(new BigDecimal(Integers.big(value.field1)), MathContext.DECIMAL128)
          .doubleValue();
    }
    Object[] items = JavaValues.itemsOf(value);
    return type.isArray()
        ? arrayOf(items, 0, type)
        : new ArrayList<>(new ListView(Rib.listOf(items, 0)));
  }

  static Object arrayOf(Object[] items, int from, Class<?> type) {
    Object array = Array.newInstance(type.getComponentType(), items.length - from);
    for (int i = from; i < items.length; i++) {
      Array.set(array, i - from, convert(items[i], type.getComponentType()));
    }
    return array;
  }
}
