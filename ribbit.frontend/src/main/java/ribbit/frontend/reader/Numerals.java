package ribbit.frontend.reader;

import java.math.BigInteger;
import java.util.Optional;
import ribbit.api.ir.Datum;
import ribbit.api.ir.FloatParts;
import ribbit.frontend.number.Functions;
import ribbit.frontend.number.Numbers;
import ribbit.frontend.number.Reals;

/** The notation of numbers, in lower case. Each method gives null for what is malformed. */
public final class Numerals {
  private static final int LARGEST_EXPONENT = 100_000;

  /** Past this exponent, and one more for each digit, every numeral is infinite or zero. */
  private static final int WIDEST_FLOAT = 330;

  private final int radix;

  /** The letter of the exactness prefix, or a space. */
  private final char exactness;

  private Numerals(int radix, char exactness) {
    this.radix = radix;
    this.exactness = exactness;
  }

  /**
   * Returns the number that a token stands for.
   *
   * @throws ArithmeticException with the reason, if it is a numeral that has no value
   */
  public static Optional<Datum> parse(String token, int defaultRadix) {
    int radix = 0;
    char exactness = ' ';
    int at = 0;
    for (; token.startsWith("#", at) && at + 1 < token.length(); at += 2) {
      char letter = token.charAt(at + 1);
      if ("bodx".indexOf(letter) >= 0 && radix == 0) {
        radix = new int[] {2, 8, 10, 16}["bodx".indexOf(letter)];
      } else if ("ei".indexOf(letter) >= 0 && exactness == ' ') {
        exactness = letter;
      } else {
        return Optional.empty();
      }
    }
    Numerals numerals = new Numerals(radix == 0 ? defaultRadix : radix, exactness);
    Datum real = numerals.real(token.substring(at));
    return Optional.ofNullable(real != null ? real : numerals.complex(token.substring(at)));
  }

  /** Tries each sign as the start of the imaginary part, and each @ as the end of the magnitude. */
  private Datum complex(String text) {
    for (int at = 0; at < text.length(); at++) {
      boolean isPolar = text.charAt(at) == '@';
      if (!isPolar && !(hasSign(text.substring(at, at + 1)) && text.endsWith("i"))) {
        continue;
      }
      String rest = isPolar ? text.substring(at + 1) : text.substring(at, text.length() - 1);
      Datum first = real(at == 0 && !isPolar ? "0" : text.substring(0, at));
      Datum second = first == null ? null : real(rest.length() == 1 && !isPolar ? rest + 1 : rest);
      if (second != null) {
        Datum z = isPolar ? Functions.polar(first, second) : Numbers.rectangular(first, second);
        return exactness == 'e' ? Numbers.exact(z) : z;
      }
    }
    return null;
  }

  private Datum real(String text) {
    String rest = withoutSign(text);
    if (exactness != 'i' && areDigits(rest, radix)) {
      return new Datum.Int(new BigInteger(text, radix));
    }
    Datum size = fraction(rest);
    if (size == null && hasSign(text) && exactness != 'e') {
      if (rest.equals("inf.0") || rest.equals("nan.0")) {
        size = new Datum.Inexact(rest.equals("inf.0") ? Double.POSITIVE_INFINITY : Double.NaN);
      }
    }
    return size != null && text.startsWith("-") ? Numbers.negate(size) : size;
  }

  private Datum fraction(String text) {
    int slash = text.indexOf('/');
    int end = slash >= 0 ? slash : exponentMarker(text);
    int point = slash >= 0 ? -1 : text.lastIndexOf('.', end - 1);
    String places = point < 0 ? "" : text.substring(point + 1, end);
    BigInteger top = padded(text.substring(0, point < 0 ? end : point) + places);
    BigInteger bottom = slash < 0 ? BigInteger.ONE : padded(text.substring(slash + 1));
    boolean hasExponent = slash < 0 && end < text.length();
    String written = hasExponent ? text.substring(end + 1) : "0";
    if (top == null || bottom == null || !areDigits(withoutSign(written), 10)) {
      return null;
    }
    if (bottom.signum() == 0) {
      throw new ArithmeticException("it divides by zero");
    }
    boolean isInexact =
        exactness == ' ' ? point >= 0 || hasExponent || text.contains("#") : exactness == 'i';
    BigInteger exponent = new BigInteger(written);
    BigInteger limit = BigInteger.valueOf(isInexact ? WIDEST_FLOAT + end : LARGEST_EXPONENT);
    if (!isInexact && exponent.abs().compareTo(limit) > 0) {
      throw new ArithmeticException("its exponent passes the limit of " + LARGEST_EXPONENT);
    }
    int scale = exponent.min(limit).max(limit.negate()).intValue() - places.length();
    top = top.multiply(BigInteger.valueOf(radix).pow(Math.max(scale, 0)));
    bottom = bottom.multiply(BigInteger.valueOf(radix).pow(Math.max(-scale, 0)));
    return isInexact
        ? new Datum.Inexact(FloatParts.nearest(top, bottom))
        : Reals.fraction(top, bottom);
  }

  /** Returns where the exponent starts, or else the length. */
  private int exponentMarker(String text) {
    int at = 0;
    while (at < text.length() && (radix != 10 || "esfdl".indexOf(text.charAt(at)) < 0)) {
      at++;
    }
    return at;
  }

  /** The last digits may be {@code #}, which counts as 0. */
  private BigInteger padded(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == '#') {
      end--;
    }
    return areDigits(text.substring(0, end), radix)
        ? new BigInteger(text.replace('#', '0'), radix)
        : null;
  }

  static boolean areDigits(String digits, int radix) {
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) > 'z' || Character.digit(digits.charAt(i), radix) < 0) {
        return false;
      }
    }
    return !digits.isEmpty();
  }

  private static boolean hasSign(String text) {
    return text.startsWith("+") || text.startsWith("-");
  }

  private static String withoutSign(String text) {
    return hasSign(text) ? text.substring(1) : text;
  }
}
