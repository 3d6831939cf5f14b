package ribbit.host.jvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;

/** Arithmetic on integers of any size. Each fast path is small enough for the JVM to inline. */
public final class Integers {
  private Integers() {}

  static Object normalise(BigInteger value) {
    return value.bitLength() < Integer.SIZE ? (Object) value.intValue() : value;
  }

  static BigInteger big(Object value) {
    return value instanceof Integer small ? BigInteger.valueOf(small) : (BigInteger) value;
  }

  static Object of(long value) {
    return (int) value == value ? (Object) (int) value : BigInteger.valueOf(value);
  }

  private static Object slowly(String primitive, Object a, Object b) {
    boolean divides = primitive.equals("##divide") || primitive.equals("##remainder");
    if (a instanceof Rib || b instanceof Rib || (divides && b.equals(0))) {
      throw Checked.defer(primitive, a, b);
    }
    try {
      return normalise(
          switch (primitive) {
            case "##add" -> big(a).add(big(b));
            case "##subtract" -> big(a).subtract(big(b));
            case "##multiply" -> big(a).multiply(big(b));
            case "##divide" -> big(a).divide(big(b));
            case "##remainder" -> big(a).remainder(big(b));
            default -> BigInteger.valueOf(big(a).compareTo(big(b)));
          });
    } catch (ArithmeticException tooLarge) {
      throw Fault.outOfMemory();
    }
  }

  private static int compare(String primitive, Object a, Object b) {
    return (Integer) slowly(primitive, a, b);
  }

  public static Object add(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y)
        ? of((long) x + y)
        : slowly("##add", a, b);
  }

  public static Object subtract(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y)
        ? of((long) x - y)
        : slowly("##subtract", a, b);
  }

  public static Object multiply(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y)
        ? of((long) x * y)
        : slowly("##multiply", a, b);
  }

  public static Object divide(Object a, Object b) {
    return a instanceof Integer x && b instanceof Integer y && y > 0
        ? (Object) (x / y)
        : slowly("##divide", a, b);
  }

  public static Object remainder(Object a, Object b) {
    return a instanceof Integer x && b instanceof Integer y && y != 0
        ? (Object) (x % y)
        : slowly("##remainder", a, b);
  }

  public static boolean isEqual(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y)
        ? x.intValue() == y.intValue()
        : compare("##=?", a, b) == 0;
  }

  public static boolean isLess(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y) ? x < y : compare("##<?", a, b) < 0;
  }

  public static boolean isGreater(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y) ? x > y : compare("##>?", a, b) > 0;
  }

  public static boolean isAtMost(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y)
        ? x <= y
        : compare("##<=?", a, b) <= 0;
  }

  public static boolean isAtLeast(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y)
        ? x >= y
        : compare("##>=?", a, b) >= 0;
  }

  public static Object toCodes(Object integer, Object radix) {
    String digits =
        integer instanceof Integer small
            ? Integer.toString(small, (Integer) radix)
            : ((BigInteger) integer).toString((Integer) radix);
    return Rib.listOf(digits.getBytes(UTF_8));
  }
}
