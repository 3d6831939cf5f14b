package ribbit.host.jvm.runtime;

/** The accelerators of a program that has more numbers than integers. */
public final class Numbers {
  private static final int FIRST_TAG = 50;
  private static final int LAST_TAG = 52;

  private Numbers() {}

  private static boolean areIntegers(Object a, Object b) {
    return (a instanceof Integer && b instanceof Integer)
        || !(a instanceof Rib || b instanceof Rib);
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
    if (a instanceof Rib rib
        && rib.field2 instanceof Integer tag
        && tag >= FIRST_TAG
        && tag <= LAST_TAG) {
      return ask("##equivalent?", a, b) != Rib.FALSE;
    }
    return Checked.isEquivalent(a, b);
  }

  public static Object add(Object a, Object b) {
    if (areIntegers(a, b)) {
      return Integers.add(a, b);
    }
    return areFloats(a, b) ? new Flonum(of(a) + of(b)) : ask("##add", a, b);
  }

  public static Object subtract(Object a, Object b) {
    if (areIntegers(a, b)) {
      return Integers.subtract(a, b);
    }
    return areFloats(a, b) ? new Flonum(of(a) - of(b)) : ask("##subtract", a, b);
  }

  public static Object multiply(Object a, Object b) {
    if (areIntegers(a, b)) {
      return Integers.multiply(a, b);
    }
    return areFloats(a, b) ? new Flonum(of(a) * of(b)) : ask("##multiply", a, b);
  }

  public static Object divide(Object a, Object b) {
    return areIntegers(a, b) ? Integers.divide(a, b) : ask("##divide", a, b);
  }

  public static Object remainder(Object a, Object b) {
    return areIntegers(a, b) ? Integers.remainder(a, b) : ask("##remainder", a, b);
  }

  public static boolean isEqual(Object a, Object b) {
    if (areIntegers(a, b)) {
      return Integers.isEqual(a, b);
    }
    return areFloats(a, b) ? of(a) == of(b) : ask("##=?", a, b) != Rib.FALSE;
  }

  public static boolean isLess(Object a, Object b) {
    if (areIntegers(a, b)) {
      return Integers.isLess(a, b);
    }
    return areFloats(a, b) ? of(a) < of(b) : ask("##<?", a, b) != Rib.FALSE;
  }

  public static boolean isGreater(Object a, Object b) {
    if (areIntegers(a, b)) {
      return Integers.isGreater(a, b);
    }
    return areFloats(a, b) ? of(a) > of(b) : ask("##>?", a, b) != Rib.FALSE;
  }

  public static boolean isAtMost(Object a, Object b) {
    if (areIntegers(a, b)) {
      return Integers.isAtMost(a, b);
    }
    return areFloats(a, b) ? of(a) <= of(b) : ask("##<=?", a, b) != Rib.FALSE;
  }

  public static boolean isAtLeast(Object a, Object b) {
    if (areIntegers(a, b)) {
      return Integers.isAtLeast(a, b);
    }
    return areFloats(a, b) ? of(a) >= of(b) : ask("##>=?", a, b) != Rib.FALSE;
  }
}
