package ribbit.frontend.number;

import java.math.BigInteger;
import java.util.OptionalInt;
import ribbit.api.ir.Datum;
import ribbit.api.ir.FloatParts;

/** Real numbers in the compiler. They behave as those of the library's {@code tower/} do. */
public final class Reals {
  public static final Datum ZERO = Datum.of(0);
  public static final Datum ONE = Datum.of(1);

  private Reals() {}

  public static boolean isReal(Datum datum) {
    return datum instanceof Datum.Int
        || datum instanceof Datum.Ratio
        || datum instanceof Datum.Inexact;
  }

  public static boolean isFloat(Datum datum) {
    return datum instanceof Datum.Inexact;
  }

  public static boolean isFinite(Datum x) {
    return !(x instanceof Datum.Inexact inexact) || Double.isFinite(inexact.value());
  }

  public static boolean isWhole(Datum datum) {
    return isReal(datum) && isFinite(datum) && bottom(datum).equals(BigInteger.ONE);
  }

  /** Says whether a number is negative, or is -0.0. */
  static boolean hasSign(Datum x) {
    return x instanceof Datum.Inexact inexact
        ? Double.compare(inexact.value(), 0.0) < 0
        : top(x).signum() < 0;
  }

  /** Returns the numerator of a finite number. */
  public static BigInteger top(Datum x) {
    if (x instanceof Datum.Inexact inexact) {
      return FloatParts.of(inexact.value()).top();
    }
    return x instanceof Datum.Ratio ratio ? ratio.top() : ((Datum.Int) x).value();
  }

  /** Returns the denominator of a finite number. */
  public static BigInteger bottom(Datum x) {
    if (x instanceof Datum.Inexact inexact) {
      return FloatParts.of(inexact.value()).bottom();
    }
    return x instanceof Datum.Ratio ratio ? ratio.bottom() : BigInteger.ONE;
  }

  /** Returns an exact quotient, or throws {@link ArithmeticException} if there is none. */
  public static Datum fraction(BigInteger top, BigInteger bottom) {
    if (bottom.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger common = bottom.signum() < 0 ? top.gcd(bottom).negate() : top.gcd(bottom);
    return common.equals(bottom)
        ? new Datum.Int(top.divide(common))
        : new Datum.Ratio(top.divide(common), bottom.divide(common));
  }

  static double toDouble(Datum x) {
    return x instanceof Datum.Inexact inexact
        ? inexact.value()
        : FloatParts.nearest(top(x), bottom(x));
  }

  static Datum of(double value) {
    return new Datum.Inexact(value);
  }

  static Datum exact(Datum x) {
    if (!isFinite(x)) {
      throw new ArithmeticException("expected a finite number, got " + x);
    }
    return fraction(top(x), bottom(x));
  }

  /** Returns the result, as a float if any of the operands is one. */
  public static Datum asExactAs(Datum result, Datum... operands) {
    for (Datum operand : operands) {
      if (isFloat(operand)) {
        return of(toDouble(result));
      }
    }
    return result;
  }

  static Datum add(Datum a, Datum b) {
    return isFloat(a) || isFloat(b)
        ? of(toDouble(a) + toDouble(b))
        : fraction(cross(a, b).add(cross(b, a)), bottom(a).multiply(bottom(b)));
  }

  static Datum subtract(Datum a, Datum b) {
    return isFloat(a) || isFloat(b) ? of(toDouble(a) - toDouble(b)) : add(a, negate(b));
  }

  static Datum multiply(Datum a, Datum b) {
    return isFloat(a) || isFloat(b)
        ? of(toDouble(a) * toDouble(b))
        : fraction(top(a).multiply(top(b)), bottom(a).multiply(bottom(b)));
  }

  static Datum divide(Datum a, Datum b) {
    if (b.equals(ZERO)) {
      throw new ArithmeticException("division by zero");
    }
    return isFloat(a) || isFloat(b)
        ? of(toDouble(a) / toDouble(b))
        : fraction(cross(a, b), cross(b, a));
  }

  private static BigInteger cross(Datum a, Datum b) {
    return top(a).multiply(bottom(b));
  }

  static Datum negate(Datum x) {
    return multiply(Datum.of(-1), x);
  }

  public static Datum abs(Datum x) {
    return hasSign(x) ? negate(x) : x;
  }

  /** Returns the sign of a - b, or nothing if either is NaN. */
  public static OptionalInt compare(Datum a, Datum b) {
    if (isFinite(a) && isFinite(b)) {
      return OptionalInt.of(cross(a, b).compareTo(cross(b, a)));
    }
    double x = isFinite(a) ? 0 : toDouble(a);
    double y = isFinite(b) ? 0 : toDouble(b);
    return Double.isNaN(x) || Double.isNaN(y)
        ? OptionalInt.empty()
        : OptionalInt.of(Double.compare(x, y));
  }

  public static boolean isLess(Datum a, Datum b) {
    return compare(a, b).orElse(0) < 0;
  }

  public static Datum round(Datum x) {
    return x instanceof Datum.Inexact inexact
        ? of(Math.rint(inexact.value()))
        : new Datum.Int(FloatParts.round(top(x), bottom(x)));
  }

  public static Datum floor(Datum x) {
    return isLess(x, round(x)) ? subtract(round(x), ONE) : round(x);
  }

  public static Datum ceiling(Datum x) {
    return negate(floor(negate(x)));
  }

  public static Datum rationalize(Datum x, Datum tolerance) {
    if (!isFinite(x) || !isFinite(tolerance)) {
      return of(toDouble(x) / Math.abs(toDouble(tolerance)));
    }
    Datum slack = exact(abs(tolerance));
    return asExactAs(simplest(subtract(exact(x), slack), add(exact(x), slack)), x, tolerance);
  }

  private static Datum simplest(Datum low, Datum high) {
    if (hasSign(high)) {
      return negate(simplest(negate(high), negate(low)));
    }
    if (!isLess(high, ceiling(low))) {
      return hasSign(low) ? ZERO : ceiling(low);
    }
    Datum whole = floor(low);
    Datum rest = simplest(divide(ONE, subtract(high, whole)), divide(ONE, subtract(low, whole)));
    return add(whole, divide(ONE, rest));
  }
}
