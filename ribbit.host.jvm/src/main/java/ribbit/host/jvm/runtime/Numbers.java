package ribbit.host.jvm.runtime;

/** The accelerators of a program that has more numbers than integers. */
public final class Numbers {
  private static final Object SYMBOL = 2;
  private static final int FIRST_TAG = 50;
  private static final int LAST_TAG = 52;

  private static final int LESS = 1;
  private static final int SAME = 2;
  private static final int MORE = 4;

  private Numbers() {}

  private static boolean areIntegers(Object a, Object b) {
    return !(a instanceof Rib || b instanceof Rib);
  }

  /** A double holds any Integer exactly. */
  private static boolean areFloats(Object a, Object b) {
    return (a instanceof Flonum || a instanceof Integer)
        && (b instanceof Flonum || b instanceof Integer);
  }

  private static double of(Object number) {
    return number instanceof Flonum inexact ? inexact.value : (Integer) number;
  }

  private static Object ask(String primitive, Object a, Object b) {
    return Machine.callAtOnce(Checked.fallback(primitive), a, b);
  }

  public static boolean isEquivalent(Object a, Object b) {
    return a == b
        || (!(a instanceof Rib rib && (rib.field2 == Rib.PAIR || rib.field2 == SYMBOL))
            && areEquivalent(a, b));
  }

  private static boolean areEquivalent(Object a, Object b) {
    if (a instanceof Rib rib
        && rib.field2 instanceof Integer tag
        && tag >= FIRST_TAG
        && tag <= LAST_TAG) {
      return ask("##equivalent?", a, b) != Rib.FALSE;
    }
    return Checked.isEquivalent(a, b);
  }

  public static Object add(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y)
        ? Integers.of((long) x + y)
        : addOthers(a, b);
  }

  private static Object addOthers(Object a, Object b) {
    if (areIntegers(a, b)) {
      return Integers.addWide(a, b);
    }
    return areFloats(a, b) ? new Flonum(of(a) + of(b)) : ask("##add", a, b);
  }

  public static Object subtract(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y)
        ? Integers.of((long) x - y)
        : subtractOthers(a, b);
  }

  private static Object subtractOthers(Object a, Object b) {
    if (areIntegers(a, b)) {
      return Integers.subtractWide(a, b);
    }
    return areFloats(a, b) ? new Flonum(of(a) - of(b)) : ask("##subtract", a, b);
  }

  public static Object multiply(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y)
        ? Integers.of((long) x * y)
        : multiplyOthers(a, b);
  }

  private static Object multiplyOthers(Object a, Object b) {
    if (areIntegers(a, b)) {
      return Integers.multiplyWide(a, b);
    }
    return areFloats(a, b) ? new Flonum(of(a) * of(b)) : ask("##multiply", a, b);
  }

  public static Object divide(Object a, Object b) {
    return areIntegers(a, b) ? Integers.divide(a, b) : ask("##divide", a, b);
  }

  public static Object ratio(Object a, Object b) {
    return areFloats(a, b) && !areIntegers(a, b) && !b.equals(0)
        ? new Flonum(of(a) / of(b))
        : ask("##/", a, b);
  }

  public static Object remainder(Object a, Object b) {
    return areIntegers(a, b) ? Integers.remainder(a, b) : ask("##remainder", a, b);
  }

  public static boolean isEqual(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y)
        ? x.intValue() == y
        : compare("##=?", a, b, SAME);
  }

  public static boolean isLess(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y) ? x < y : compare("##<?", a, b, LESS);
  }

  public static boolean isGreater(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y) ? x > y : compare("##>?", a, b, MORE);
  }

  public static boolean isAtMost(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y)
        ? x <= y
        : compare("##<=?", a, b, LESS | SAME);
  }

  public static boolean isAtLeast(Object a, Object b) {
    return (a instanceof Integer x && b instanceof Integer y)
        ? x >= y
        : compare("##>=?", a, b, MORE | SAME);
  }

  /** Says whether the numbers stand in one of the wanted ways. */
  private static boolean compare(String primitive, Object a, Object b, int wanted) {
    if (areIntegers(a, b)) {
      int order = Integers.compare(primitive, a, b);
      return (wanted & (order < 0 ? LESS : order > 0 ? MORE : SAME)) != 0;
    }
    if (!areFloats(a, b)) {
      return ask(primitive, a, b) != Rib.FALSE;
    }
    return (wanted & (of(a) < of(b) ? LESS : of(a) > of(b) ? MORE : of(a) == of(b) ? SAME : 0))
        != 0;
  }
}
