package ribbit.host.jvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;

/** Arithmetic on integers of any size. Each fast path is small enough for the JVM to inline. */
public final class Integers {
  private Integers() {}

  static Object normalise(BigInteger value) {
    return value.bitLength() < Long.SIZE ? of(value.longValue()) : value;
  }

  static BigInteger big(Object value) {
    return value instanceof BigInteger big ? big : BigInteger.valueOf(((Number) value).longValue());
  }

  static Object of(long value) {
    return (int) value == value ? (Object) (int) value : (Object) value;
  }

  static boolean areLong(Object a, Object b) {
    return (a instanceof Integer || a instanceof Long)
        && (b instanceof Integer || b instanceof Long);
  }

  static long valueOf(Object integer) {
    return integer instanceof Integer small ? (long) small : (Long) integer;
  }

  private static void check(String primitive, Object a, Object b) {
    if (a instanceof Rib || b instanceof Rib) {
      throw Checked.defer(primitive, a, b);
    }
  }

  static Object addWide(Object a, Object b) {
    if (areLong(a, b)) {
      long sum = valueOf(a) + valueOf(b);
      if (((valueOf(a) ^ sum) & (valueOf(b) ^ sum)) >= 0) {
        return of(sum);
      }
    }
    return slowly("##add", a, b);
  }

  static Object subtractWide(Object a, Object b) {
    if (areLong(a, b)) {
      long difference = valueOf(a) - valueOf(b);
      if (((valueOf(a) ^ valueOf(b)) & (valueOf(a) ^ difference)) >= 0) {
        return of(difference);
      }
    }
    return slowly("##subtract", a, b);
  }

  static Object multiplyWide(Object a, Object b) {
    if (areLong(a, b)) {
      long product = valueOf(a) * valueOf(b);
      if (Math.multiplyHigh(valueOf(a), valueOf(b)) == product >> (Long.SIZE - 1)) {
        return of(product);
      }
    }
    return slowly("##multiply", a, b);
  }

  private static Object divideWide(Object a, Object b) {
    return areLong(a, b) && valueOf(b) != 0 && valueOf(a) != Long.MIN_VALUE
        ? of(valueOf(a) / valueOf(b))
        : slowly("##divide", a, b);
  }

  private static Object remainderWide(Object a, Object b) {
    return areLong(a, b) && valueOf(b) != 0
        ? of(valueOf(a) % valueOf(b))
        : slowly("##remainder", a, b);
  }

  private static Object slowly(String primitive, Object a, Object b) {
    check(primitive, a, b);
    if (b.equals(0) && (primitive.equals("##divide") || primitive.equals("##remainder"))) {
      throw Checked.defer(primitive, a, b);
    }
    try {
      return normalise(
          switch (primitive) {
            case "##add" -> big(a).add(big(b));
            case "##subtract" -> big(a).subtract(big(b));
            case "##multiply" -> big(a).multiply(big(b));
            case "##divide" -> big(a).divide(big(b));
            default -> big(a).remainder(big(b));
          });
    } catch (ArithmeticException tooLarge) {
      throw Fault.outOfMemory();
    }
  }

  static int compare(String primitive, Object a, Object b) {
    check(primitive, a, b);
    return areLong(a, b) ? Long.compare(valueOf(a), valueOf(b)) : big(a).compareTo(big(b));
  }

  public static Object add(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y) ? of((long) x + y) : addWide(a, b);
  }

  public static Object subtract(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y)
        ? of((long) x - y)
        : subtractWide(a, b);
  }

  public static Object multiply(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y)
        ? of((long) x * y)
        : multiplyWide(a, b);
  }

  public static Object divide(Object a, Object b) {
    return a instanceof Integer x && b instanceof Integer y && y > 0
        ? (Object) (x / y)
        : divideWide(a, b);
  }

  public static Object remainder(Object a, Object b) {
    return a instanceof Integer x && b instanceof Integer y && y != 0
        ? (Object) (x % y)
        : remainderWide(a, b);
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
            : big(integer).toString((Integer) radix);
    return Rib.listOf(digits.getBytes(UTF_8));
  }
}
