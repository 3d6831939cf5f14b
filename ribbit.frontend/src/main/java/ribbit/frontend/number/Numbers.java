package ribbit.frontend.number;

import static ribbit.frontend.number.Reals.ONE;
import static ribbit.frontend.number.Reals.ZERO;

import java.util.function.BinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import ribbit.api.ir.Datum;

/** Arithmetic on any numbers. A part that is the exact 0 counts as absent. */
public final class Numbers {
  private Numbers() {}

  public static boolean isNumber(Datum datum) {
    return datum instanceof Datum.Complex || Reals.isReal(datum);
  }

  /** Says whether a part of the number is a float that passes the test. */
  public static boolean hasFloat(Datum z, DoublePredicate test) {
    return z instanceof Datum.Complex complex
        ? hasFloat(complex.real(), test) || hasFloat(complex.imaginary(), test)
        : z instanceof Datum.Inexact inexact && test.test(inexact.value());
  }

  public static boolean isExact(Datum z) {
    return !hasFloat(z, any -> true);
  }

  /** Returns about how many bits each factor of this number adds to an exact product. */
  public static long bitsOf(Datum z) {
    if (z instanceof Datum.Complex complex) {
      boolean hasBoth = !complex.real().equals(ZERO);
      return bitsOf(complex.real()) + bitsOf(complex.imaginary()) + (hasBoth ? 1 : 0);
    }
    return Reals.isFloat(z)
        ? 0
        : Math.max(0, Reals.top(z).abs().bitLength() + Reals.bottom(z).bitLength() - 2);
  }

  public static Datum rectangular(Datum x, Datum y) {
    return y.equals(ZERO) ? x : new Datum.Complex(x, y);
  }

  public static Datum real(Datum z) {
    return z instanceof Datum.Complex complex ? complex.real() : z;
  }

  public static Datum imaginary(Datum z) {
    return z instanceof Datum.Complex complex ? complex.imaginary() : ZERO;
  }

  static Datum onParts(Datum z, UnaryOperator<Datum> operation) {
    return Reals.isReal(z)
        ? operation.apply(z)
        : rectangular(operation.apply(real(z)), operation.apply(imaginary(z)));
  }

  private static Datum byParts(Datum a, Datum b, BinaryOperator<Datum> operation) {
    return rectangular(
        operation.apply(real(a), real(b)), operation.apply(imaginary(a), imaginary(b)));
  }

  public static Datum exact(Datum z) {
    return onParts(z, Reals::exact);
  }

  public static Datum inexact(Datum z) {
    return onParts(z, part -> Reals.of(Reals.toDouble(part)));
  }

  public static boolean areEqual(Datum a, Datum b) {
    return Reals.compare(real(a), real(b)).orElse(1) == 0
        && Reals.compare(imaginary(a), imaginary(b)).orElse(1) == 0;
  }

  public static Datum add(Datum a, Datum b) {
    return byParts(a, b, Reals::add);
  }

  public static Datum subtract(Datum a, Datum b) {
    return byParts(a, b, Reals::subtract);
  }

  public static Datum negate(Datum z) {
    return onParts(z, Reals::negate);
  }

  public static Datum multiply(Datum a, Datum b) {
    if (Reals.isReal(a)) {
      return Reals.isReal(b)
          ? Reals.multiply(a, b)
          : onParts(b, part -> part.equals(ZERO) ? part : Reals.multiply(a, part));
    }
    if (Reals.isReal(b)) {
      return multiply(b, a);
    }
    Datum turned = multiply(imaginary(a), timesI(b));
    return real(a).equals(ZERO) ? turned : add(multiply(real(a), b), turned);
  }

  static Datum square(Datum z) {
    return multiply(z, z);
  }

  public static Datum divide(Datum a, Datum b) {
    if (!Reals.isReal(b)) {
      Datum partner = isExact(a) && isExact(b) ? conjugate(b) : partnerOf(b);
      Datum z = divide(multiply(a, partner), real(multiply(b, partner)));
      return Reals.compare(imaginary(z), ZERO).orElse(1) == 0 ? real(z) : z;
    }
    return Reals.isReal(a)
        ? Reals.divide(a, b)
        : onParts(a, part -> part.equals(ZERO) ? part : Reals.divide(part, b));
  }

  /** Returns a number whose product with z is real, and whose larger part is 1. */
  private static Datum partnerOf(Datum z) {
    if (Reals.isReal(z)) {
      return ONE;
    }
    return Reals.isLess(Reals.abs(real(z)), Reals.abs(imaginary(z)))
        ? timesI(partnerOf(timesI(z)))
        : rectangular(ONE, negate(divide(imaginary(z), real(z))));
  }

  private static Datum timesI(Datum z) {
    return rectangular(negate(imaginary(z)), real(z));
  }

  static Datum halve(Datum z) {
    return divide(z, Datum.of(2));
  }

  static Datum conjugate(Datum z) {
    return rectangular(real(z), negate(imaginary(z)));
  }

  /** Returns what to divide a number by, so that its norm neither overflows nor vanishes. */
  static Datum scaleOf(Datum z) {
    double size = Reals.toDouble(add(Reals.abs(real(z)), Reals.abs(imaginary(z))));
    return isExact(z) || (size <= 0x1p500 && size >= 0x1p-500)
        ? ONE
        : Reals.of(size > 1 ? 0x1p600 : 0x1p-600);
  }

  public static Datum magnitude(Datum z) {
    if (Reals.isReal(z)) {
      return Reals.abs(z);
    }
    Datum scaled = divide(z, scaleOf(z));
    return multiply(scaleOf(z), Powers.sqrt(add(square(real(scaled)), square(imaginary(scaled)))));
  }
}
