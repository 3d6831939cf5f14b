package ribbit.frontend.reader;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The notation of numbers, in lower case. */
public final class Numerals {
  static final int LARGEST_EXPONENT = 100_000;

  private Numerals() {}

  /** Returns the exact integer that a token stands for, with any radix and exactness prefixes. */
  public static Optional<BigInteger> parse(String token, int defaultRadix) {
    int radix = 0;
    boolean exact = false;
    int at = 0;
    for (; token.startsWith("#", at) && at + 1 < token.length(); at += 2) {
      int prefix = "bodx".indexOf(token.charAt(at + 1));
      if (prefix >= 0 && radix == 0) {
        radix = new int[] {2, 8, 10, 16}[prefix];
      } else if (token.charAt(at + 1) == 'e' && !exact) {
        exact = true;
      } else {
        return Optional.empty();
      }
    }
    radix = radix == 0 ? defaultRadix : radix;
    String signed = token.substring(at);
    Optional<BigInteger> magnitude = magnitude(withoutSign(signed), radix, exact);
    return magnitude.isPresent() && signed.startsWith("-")
        ? Optional.of(magnitude.get().negate())
        : magnitude;
  }

  private static Optional<BigInteger> magnitude(String text, int radix, boolean exact) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return exact && radix == 10 ? decimal(text) : digits(text, radix, exact);
    }
    Optional<BigInteger> dividend = digits(text.substring(0, slash), radix, exact);
    Optional<BigInteger> divisor = digits(text.substring(slash + 1), radix, exact);
    return dividend.isPresent() && divisor.isPresent()
        ? exactQuotient(dividend.get(), divisor.get())
        : Optional.empty();
  }

  /** In an {@code exact} numeral the last digits may be {@code #}, which counts as 0. */
  private static Optional<BigInteger> digits(String text, int radix, boolean exact) {
    int end = text.length();
    while (exact && end > 0 && text.charAt(end - 1) == '#') {
      end--;
    }
    return areDigits(text.substring(0, end), radix)
        ? Optional.of(new BigInteger(text.replace('#', '0'), radix))
        : Optional.empty();
  }

  private static Optional<BigInteger> decimal(String text) {
    Matcher parts = Patterns.DECIMAL.matcher(text);
    if (!parts.matches() || isHuge(parts.group("exponent"))) {
      return Optional.empty();
    }
    String fraction = Objects.requireNonNullElse(parts.group("fraction"), "");
    int scale =
        Integer.parseInt(Objects.requireNonNullElse(parts.group("exponent"), "0"))
            - fraction.length();
    BigInteger power = BigInteger.TEN.pow(Math.abs(scale));
    return digits(parts.group("whole") + fraction, 10, true)
        .flatMap(
            digits ->
                scale < 0 ? exactQuotient(digits, power) : Optional.of(digits.multiply(power)));
  }

  private static Optional<BigInteger> exactQuotient(BigInteger dividend, BigInteger divisor) {
    return divisor.signum() != 0 && dividend.remainder(divisor).signum() == 0
        ? Optional.of(dividend.divide(divisor))
        : Optional.empty();
  }

  /** Says whether a token is an exact decimal that is refused for the size of its exponent. */
  static boolean hasHugeExponent(String token) {
    if (!token.startsWith("#e")) {
      return false;
    }
    Matcher parts = Patterns.DECIMAL.matcher(withoutSign(token.substring(2)));
    return parts.matches() && isHuge(parts.group("exponent"));
  }

  private static boolean isHuge(String exponent) {
    return exponent != null
        && new BigInteger(exponent).abs().compareTo(BigInteger.valueOf(LARGEST_EXPONENT)) > 0;
  }

  /** Says whether a token that is no integer is an inexact, rational or complex number. */
  static boolean isUnsupported(String token) {
    if (token.startsWith("#i") || token.equals("+i") || token.equals("-i")) {
      return true;
    }
    String bare = withoutSign(token.startsWith("#e") ? token.substring(2) : token);
    int firstDigit = bare.startsWith(".") ? 1 : 0;
    return bare.length() > firstDigit
        && areDigits(bare.substring(firstDigit, firstDigit + 1), 10)
        && Patterns.NUMBER.matcher(bare).matches();
  }

  static boolean areDigits(String digits, int radix) {
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) > 'z' || Character.digit(digits.charAt(i), radix) < 0) {
        return false;
      }
    }
    return !digits.isEmpty();
  }

  private static String withoutSign(String token) {
    return token.startsWith("+") || token.startsWith("-") ? token.substring(1) : token;
  }

  /** Holds the patterns, so that they are compiled only when they are needed. */
  private static final class Patterns {
    static final Pattern DECIMAL =
        Pattern.compile(
            "(?<whole>[\\d#]*+)(\\.(?<fraction>[\\d#]*+))?([esfdl](?<exponent>[+-]?\\d++))?");
    private static final String REAL =
        "(\\d++/\\d++|(\\d++#*+\\.?+[\\d#]*+|\\.\\d++#*+)([esfdl][+-]?\\d++)?)";
    static final Pattern NUMBER =
        Pattern.compile(REAL + "(i|[+-]" + REAL + "?i|@[+-]?" + REAL + ")?");
  }
}
