package ribbit.api.ir;

import java.math.BigInteger;
import java.util.List;

/**
 * A float as mantissa * 2^exponent. That is exact for a finite one other than -0.0, and for the
 * rest the product overflows or underflows to the right value.
 */
public record FloatParts(long mantissa, int exponent) {
  private static final int FRACTION_BITS = 52;
  private static final int LOW_BITS = 27;
  private static final int INFINITE = Double.MAX_EXPONENT + 1;
  private static final int VANISHING = Double.MIN_EXPONENT - FRACTION_BITS - 2;

  /** Returns the parts whose mantissa is odd, if it can be. */
  public static FloatParts of(double value) {
    if (!Double.isFinite(value)) {
      return new FloatParts((long) Math.signum(value), INFINITE);
    }
    if (value == 0) {
      return 1 / value < 0 ? new FloatParts(-1, VANISHING) : new FloatParts(0, 0);
    }
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - FRACTION_BITS;
    long mantissa = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    return new FloatParts(mantissa >> zeros, exponent + zeros);
  }

  /** Returns the float nearest to a fraction whose bottom is positive. */
  public static double nearest(BigInteger top, BigInteger bottom) {
    BigInteger size = top.abs();
    int exponent = size.bitLength() - bottom.bitLength();
    if (shift(size, -exponent).compareTo(shift(bottom, exponent)) < 0) {
      exponent--;
    }
    int unit = Math.max(exponent, Double.MIN_EXPONENT) - FRACTION_BITS;
    return Math.scalb(round(shift(top, -unit), shift(bottom, unit)).abs().doubleValue(), unit)
        * top.signum();
  }

  /** Returns the integer nearest to a fraction whose bottom is positive; of two, the even one. */
  public static BigInteger round(BigInteger top, BigInteger bottom) {
    BigInteger rest = top.mod(bottom);
    BigInteger whole = top.subtract(rest).divide(bottom);
    int side = rest.shiftLeft(1).compareTo(bottom);
    return side > 0 || (side == 0 && whole.testBit(0)) ? whole.add(BigInteger.ONE) : whole;
  }

  private static BigInteger shift(BigInteger value, int bits) {
    return value.shiftLeft(Math.max(bits, 0));
  }

  /** Returns the numerator of a finite float. */
  public BigInteger top() {
    return exponent == VANISHING ? BigInteger.ZERO : shift(BigInteger.valueOf(mantissa), exponent);
  }

  /** Returns the denominator of a finite float. */
  public BigInteger bottom() {
    return exponent == VANISHING ? BigInteger.ONE : shift(BigInteger.ONE, -exponent);
  }

  List<Datum> asArguments() {
    long base = 1L << LOW_BITS;
    return List.of(Datum.of(mantissa / base), Datum.of(mantissa % base), Datum.of(exponent));
  }
}
