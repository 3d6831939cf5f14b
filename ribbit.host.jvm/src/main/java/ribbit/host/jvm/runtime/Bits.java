package ribbit.host.jvm.runtime;

import static ribbit.host.jvm.runtime.Integers.big;
import static ribbit.host.jvm.runtime.Integers.normalise;

/** Integers of any size as bits in two's complement. */
public final class Bits {
  private Bits() {}

  public static Object and(Object a, Object b) {
    return a instanceof Integer x && b instanceof Integer y
        ? (Object) (x & y)
        : Integers.areLong(a, b)
            ? Integers.of(Integers.valueOf(a) & Integers.valueOf(b))
            : normalise(big(a).and(big(b)));
  }

  public static Object or(Object a, Object b) {
    return a instanceof Integer x && b instanceof Integer y
        ? (Object) (x | y)
        : Integers.areLong(a, b)
            ? Integers.of(Integers.valueOf(a) | Integers.valueOf(b))
            : normalise(big(a).or(big(b)));
  }

  public static Object xor(Object a, Object b) {
    return a instanceof Integer x && b instanceof Integer y
        ? (Object) (x ^ y)
        : Integers.areLong(a, b)
            ? Integers.of(Integers.valueOf(a) ^ Integers.valueOf(b))
            : normalise(big(a).xor(big(b)));
  }

  public static Object shiftRight(Object a, Object count) {
    return a instanceof Integer x
        ? (Object) (x >> (Integer) count)
        : a instanceof Long wide
            ? Integers.of(wide >> (Integer) count)
            : normalise(big(a).shiftRight((Integer) count));
  }
}
