package ribbit.frontend.number;

import static ribbit.frontend.number.Numbers.add;
import static ribbit.frontend.number.Numbers.areEqual;
import static ribbit.frontend.number.Numbers.halve;
import static ribbit.frontend.number.Numbers.multiply;
import static ribbit.frontend.number.Numbers.negate;
import static ribbit.frontend.number.Numbers.real;
import static ribbit.frontend.number.Numbers.rectangular;
import static ribbit.frontend.number.Reals.ONE;
import static ribbit.frontend.number.Reals.ZERO;
import static ribbit.frontend.number.Reals.bottom;
import static ribbit.frontend.number.Reals.isLess;
import static ribbit.frontend.number.Reals.isReal;
import static ribbit.frontend.number.Reals.toDouble;
import static ribbit.frontend.number.Reals.top;

import java.math.BigInteger;
import ribbit.api.ir.Datum;

/** Roots and powers, which are exact wherever they can be. */
public final class Powers {
  private Powers() {}

  /** Says whether an exact number is too large for a float, or too small for all of its digits. */
  static boolean isBeyondFloats(Datum x) {
    double size = Math.abs(toDouble(x));
    return !Reals.isFloat(x)
        && !x.equals(ZERO)
        && (size > Double.MAX_VALUE || size < Double.MIN_NORMAL);
  }

  /** Returns the root if it is rational, and a close one for a number beyond floats. */
  static Datum roughRoot(Datum x) {
    return Reals.fraction(top(x).multiply(bottom(x)).sqrt(), bottom(x));
  }

  public static Datum sqrt(Datum z) {
    if (!isReal(z)) {
      return complexRoot(z);
    }
    if (isLess(z, ZERO)) {
      return rectangular(ZERO, sqrt(negate(z)));
    }
    if (!Reals.isFloat(z) && Numbers.square(roughRoot(z)).equals(z)) {
      return roughRoot(z);
    }
    return Reals.of(isBeyondFloats(z) ? toDouble(roughRoot(z)) : Math.sqrt(toDouble(z)));
  }

  private static Datum complexRoot(Datum z) {
    Datum x = real(z);
    Datum y = Numbers.imaginary(z);
    Datum scale = Numbers.scaleOf(z);
    Datum scaled = Numbers.divide(z, scale);
    Datum larger =
        multiply(sqrt(scale), sqrt(halve(add(Reals.abs(real(scaled)), Numbers.magnitude(scaled)))));
    boolean isLimit = areEqual(y, ZERO) || Numbers.hasFloat(y, Double::isInfinite);
    Datum smaller = isLimit ? y : Numbers.divide(y, add(larger, larger));
    if (!isLess(x, ZERO)) {
      return rectangular(larger, smaller);
    }
    return Reals.hasSign(y)
        ? rectangular(negate(smaller), negate(larger))
        : rectangular(smaller, larger);
  }

  public static Datum expt(Datum z, Datum w) {
    if (w instanceof Datum.Int exponent && !Reals.isFloat(z)) {
      return integerPower(z, exponent.value());
    }
    if (w instanceof Datum.Ratio ratio && Numbers.isExact(z)) {
      Datum root = exactRoot(z, ratio.bottom());
      if (root != null) {
        return integerPower(root, ratio.top());
      }
    }
    boolean areReal = isReal(z) && isReal(w);
    if (areReal && !(isLess(z, ZERO) && isLess(Reals.floor(w), w))) {
      return realPower(z, w);
    }
    if (areEqual(z, ZERO)) {
      return expt(real(z), real(w));
    }
    return areEqual(add(w, w), ONE)
        ? sqrt(Numbers.inexact(z))
        : Functions.exp(multiply(w, Functions.log(z)));
  }

  private static Datum integerPower(Datum z, BigInteger exponent) {
    Datum result = ONE;
    for (int bit = exponent.abs().bitLength() - 1; bit >= 0; bit--) {
      result = multiply(Numbers.square(result), exponent.abs().testBit(bit) ? z : ONE);
    }
    return exponent.signum() < 0 ? Numbers.divide(ONE, result) : result;
  }

  /** Returns the principal root if that is exact, or null. */
  private static Datum exactRoot(Datum z, BigInteger degree) {
    Datum root;
    if (degree.equals(BigInteger.TWO)) {
      root = sqrt(z);
    } else if (!isReal(z) || isLess(z, ZERO)) {
      root = guessRoot(z, new Datum.Int(degree));
    } else {
      root = Reals.fraction(integerRoot(top(z), degree), integerRoot(bottom(z), degree));
    }
    return Numbers.isExact(root) && integerPower(root, degree).equals(z) ? root : null;
  }

  /** Times the denominators of z, an exact root has integer parts, which floats may find. */
  private static Datum guessRoot(Datum z, Datum degree) {
    Datum scale = new Datum.Int(bottom(real(z)).multiply(bottom(Numbers.imaginary(z))));
    Datum rough = multiply(scale, Functions.exp(Numbers.divide(Functions.log(z), degree)));
    if (!isLess(degree, Datum.of(100)) || Numbers.hasFloat(rough, x -> !Double.isFinite(x))) {
      return ZERO;
    }
    return Numbers.divide(Numbers.exact(Numbers.onParts(rough, Reals::round)), scale);
  }

  private static BigInteger integerRoot(BigInteger n, BigInteger degree) {
    int power = degree.min(BigInteger.valueOf(n.bitLength() + 1L)).intValue();
    BigInteger root = BigInteger.ZERO;
    for (int bit = n.bitLength() / power; bit >= 0; bit--) {
      root = root.setBit(bit).pow(power).compareTo(n) <= 0 ? root.setBit(bit) : root;
    }
    return root;
  }

  private static Datum realPower(Datum x, Datum y) {
    if (areEqual(y, ZERO) || areEqual(x, ONE)) {
      return Reals.of(1);
    }
    if (Reals.hasSign(x)) {
      Datum size = realPower(negate(x), y);
      return Reals.isWhole(y) && top(y).testBit(0) ? negate(size) : size;
    }
    return isBeyondFloats(x)
        ? realPower(roughRoot(x), multiply(Reals.of(2), y))
        : Reals.of(StrictMath.pow(toDouble(x), toDouble(y)));
  }
}
