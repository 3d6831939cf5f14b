package ribbit.frontend.number;

import static ribbit.frontend.number.Numbers.add;
import static ribbit.frontend.number.Numbers.divide;
import static ribbit.frontend.number.Numbers.halve;
import static ribbit.frontend.number.Numbers.imaginary;
import static ribbit.frontend.number.Numbers.magnitude;
import static ribbit.frontend.number.Numbers.multiply;
import static ribbit.frontend.number.Numbers.negate;
import static ribbit.frontend.number.Numbers.real;
import static ribbit.frontend.number.Numbers.rectangular;
import static ribbit.frontend.number.Numbers.square;
import static ribbit.frontend.number.Numbers.subtract;
import static ribbit.frontend.number.Reals.ONE;
import static ribbit.frontend.number.Reals.ZERO;
import static ribbit.frontend.number.Reals.hasSign;
import static ribbit.frontend.number.Reals.isReal;
import static ribbit.frontend.number.Reals.toDouble;

import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import ribbit.api.ir.Datum;

/** The transcendental functions. {@link StrictMath} makes them the same on every machine. */
public final class Functions {
  /** Past this imaginary part, a tangent no longer changes, and its terms would overflow. */
  private static final double STEEPEST = 300;

  private Functions() {}

  /** Applies a function to a real number. At one point, its value is exact. */
  private static Datum onReal(Datum x, Datum point, Datum value, DoubleUnaryOperator function) {
    return x.equals(point) ? value : Reals.of(function.applyAsDouble(toDouble(x)));
  }

  public static Datum polar(Datum size, Datum turn) {
    return size.equals(ZERO) || turn.equals(ZERO)
        ? size
        : rectangular(multiply(size, cos(turn)), multiply(size, sin(turn)));
  }

  public static Datum exp(Datum z) {
    return isReal(z) ? onReal(z, ZERO, ONE, StrictMath::exp) : polar(exp(real(z)), imaginary(z));
  }

  public static Datum log(Datum z) {
    if (!isReal(z) || hasSign(z)) {
      Datum scale = Numbers.scaleOf(z);
      return rectangular(
          add(log(magnitude(divide(z, scale))), log(scale)), atan(imaginary(z), real(z)));
    }
    return Powers.isBeyondFloats(z)
        ? multiply(Datum.of(2), log(Powers.roughRoot(z)))
        : onReal(z, ONE, ZERO, StrictMath::log);
  }

  public static Datum sin(Datum z) {
    return isReal(z)
        ? onReal(z, ZERO, ZERO, StrictMath::sin)
        : complexSine(sin(real(z)), cos(real(z)), toDouble(imaginary(z)));
  }

  public static Datum cos(Datum z) {
    return isReal(z)
        ? onReal(z, ZERO, ONE, StrictMath::cos)
        : complexSine(cos(real(z)), negate(sin(real(z))), toDouble(imaginary(z)));
  }

  /** Gives the sine or cosine of x + iy, from that function and its derivative at x. */
  private static Datum complexSine(Datum value, Datum slope, double y) {
    return add(
        multiply(value, Reals.of(StrictMath.cosh(y))),
        multiply(slope, rectangular(ZERO, Reals.of(StrictMath.sinh(y)))));
  }

  public static Datum tan(Datum z) {
    if (isReal(z)) {
      return onReal(z, ZERO, ZERO, StrictMath::tan);
    }
    double y = Math.max(-STEEPEST, Math.min(toDouble(imaginary(z)), STEEPEST));
    Datum sinh = Reals.of(StrictMath.sinh(y));
    Datum top =
        rectangular(
            multiply(sin(real(z)), cos(real(z))), multiply(sinh, Reals.of(StrictMath.cosh(y))));
    return divide(top, add(square(cos(real(z))), square(sinh)));
  }

  public static Datum asin(Datum z) {
    return isBeyondOne(z)
        ? complexArc(z, (above, below) -> atan(real(z), real(multiply(above, below))))
        : onReal(z, ZERO, ZERO, StrictMath::asin);
  }

  public static Datum acos(Datum z) {
    return isBeyondOne(z)
        ? Numbers.conjugate(
            complexArc(z, (above, below) -> multiply(Datum.of(2), atan(real(below), real(above)))))
        : onReal(z, ONE, ZERO, StrictMath::acos);
  }

  private static boolean isBeyondOne(Datum z) {
    return !isReal(z) || Reals.isLess(ONE, Reals.abs(z));
  }

  /** Kahan's way to the arc sine and cosine, from the roots of 1 + z and 1 - z. */
  private static Datum complexArc(Datum z, BinaryOperator<Datum> findRealPart) {
    Datum above = Powers.sqrt(subtract(z, Datum.of(-1)));
    Datum below = Powers.sqrt(negate(subtract(z, ONE)));
    double sinh = toDouble(imaginary(multiply(Numbers.conjugate(below), above)));
    double size = Math.abs(sinh);
    double y = StrictMath.log1p(size + size * (size / (1 + StrictMath.hypot(1, size))));
    return rectangular(findRealPart.apply(above, below), Reals.of(Math.copySign(y, sinh)));
  }

  public static Datum atan(Datum z) {
    if (isReal(z)) {
      return atan(z, ONE);
    }
    Datum x = real(z);
    Datum y = imaginary(z);
    if (hasSign(y)) {
      return negate(atan(negate(z)));
    }
    double distance = toDouble(magnitude(rectangular(x, subtract(ONE, y))));
    return halve(
        rectangular(
            add(atan(x, subtract(ONE, y)), atan(x, add(ONE, y))),
            Reals.of(StrictMath.log1p(toDouble(y) / distance * (4 / distance)) / 2)));
  }

  /** Returns the angle of the point (x, y). */
  public static Datum atan(Datum y, Datum x) {
    if (y.equals(ZERO) && !hasSign(x)) {
      return ZERO;
    }
    if (Powers.isBeyondFloats(x)) {
      boolean isLimit = !Reals.isFinite(y) || Numbers.areEqual(y, ZERO);
      return atan(
          isLimit ? y : divide(Numbers.exact(y), Reals.abs(x)), Datum.of(hasSign(x) ? -1 : 1));
    }
    return x.equals(ZERO) && Numbers.areEqual(y, ZERO)
        ? atan(divide(ONE, y), x)
        : Reals.of(StrictMath.atan2(toDouble(y), toDouble(x)));
  }
}
