package ribbit.frontend.reader;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;

/** The notation of numbers, in lower case. */
public final class Numerals {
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
    return areDigits(withoutSign(token.substring(at)), radix)
        ? Optional.of(new BigInteger(token.substring(at), radix))
        : Optional.empty();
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
        && Unsupported.NUMBER.matcher(bare).matches();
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

  /** Holds the pattern, so that it is compiled only when it is needed. */
  private static final class Unsupported {
    private static final String REAL =
        "(\\d++/\\d++|(\\d++#*+\\.?+[\\d#]*+|\\.\\d++#*+)([esfdl][+-]?\\d++)?)";
    static final Pattern NUMBER =
        Pattern.compile(REAL + "(i|[+-]" + REAL + "?i|@[+-]?" + REAL + ")?");
  }
}
