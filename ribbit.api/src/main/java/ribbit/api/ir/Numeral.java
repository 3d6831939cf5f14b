package ribbit.api.ir;

import java.math.BigInteger;

/** Writes a number as the library's {@code number->string} does. */
public final class Numeral {
  /** A decimal with its point between these places needs no exponent. */
  private static final int FIRST_PLACE = -5;

  private static final int LAST_PLACE = 21;

  /** So many zeros may stand between the last digit and the point. */
  private static final int MOST_ZEROS = 6;

  private Numeral() {}

  public static String of(Datum number, int radix) {
    if (number instanceof Datum.Int integer) {
      return integer.value().toString(radix);
    }
    if (number instanceof Datum.Ratio ratio) {
      return ratio.top().toString(radix) + "/" + ratio.bottom().toString(radix);
    }
    if (number instanceof Datum.Complex complex) {
      String real = of(complex.real(), radix);
      String imaginary = of(complex.imaginary(), radix).replaceFirst("^(?![+-])", "+");
      return (real.equals("0") ? "" : real) + imaginary.replaceFirst("^(.)1$", "$1") + "i";
    }
    return ofFloat(((Datum.Inexact) number).value(), radix);
  }

  private static String ofFloat(double value, int radix) {
    if (!Double.isFinite(value)) {
      return value > 0 ? "+inf.0" : value < 0 ? "-inf.0" : "+nan.0";
    }
    if (Math.copySign(1, value) < 0) {
      return "-" + ofFloat(-value, radix);
    }
    return value == 0 ? "0.0" : shortest(value, radix);
  }

  /** Tries ever finer multiples, from a power of the radix above the gap between floats. */
  private static String shortest(double value, int radix) {
    FloatParts parts = FloatParts.of(value);
    int scale = (int) (StrictMath.log(Math.ulp(value)) / StrictMath.log(radix)) + 2;
    for (; ; scale--) {
      BigInteger up = BigInteger.valueOf(radix).pow(Math.max(scale, 0));
      BigInteger down = BigInteger.valueOf(radix).pow(Math.max(-scale, 0));
      BigInteger nearest =
          FloatParts.round(parts.top().multiply(down), parts.bottom().multiply(up));
      for (BigInteger digits : new BigInteger[] {nearest, nearest.add(BigInteger.ONE)}) {
        if (FloatParts.nearest(digits.multiply(up), down) == value) {
          String text = digits.toString(radix);
          return layOut(text.replaceFirst("0+$", ""), text.length() + scale, radix);
        }
      }
    }
  }

  private static String layOut(String digits, int point, int radix) {
    if (radix == 10
        && (point < FIRST_PLACE || point > LAST_PLACE || point > digits.length() + MOST_ZEROS)) {
      return layOut(digits, 1, radix) + "e" + (point - 1);
    }
    if (point < 1) {
      return "0." + "0".repeat(-point) + digits;
    }
    String padded = digits + "0".repeat(Math.max(0, point + 1 - digits.length()));
    return padded.substring(0, point) + "." + padded.substring(point);
  }
}
