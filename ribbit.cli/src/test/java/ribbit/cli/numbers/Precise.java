package ribbit.cli.numbers;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The transcendental functions to about 40 digits, by their series. */
final class Precise {
  private static final MathContext DIGITS = new MathContext(60);
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** Enough digits to take whole turns from the largest double. */
  private static final BigDecimal PI = pi(new MathContext(400));

  private Precise() {}

  static BigDecimal of(String function, double first, double second) {
    BigDecimal x = new BigDecimal(first);
    BigDecimal y = new BigDecimal(second);
    return switch (function) {
      case "sqrt" -> x.sqrt(DIGITS);
      case "exp" -> exp(x);
      case "log" -> log(x);
      case "expt" -> exp(y.multiply(log(x), DIGITS));
      case "sin" -> sin(x);
      case "cos" -> cos(x);
      case "tan" -> sin(x).divide(cos(x), DIGITS);
      case "asin" -> angle(x, ONE.subtract(x.pow(2)).sqrt(DIGITS));
      case "acos" -> angle(ONE.subtract(x.pow(2)).sqrt(DIGITS), x);
      default -> angle(x, y);
    };
  }

  /** Gauss and Legendre's iteration. */
  private static BigDecimal pi(MathContext digits) {
    BigDecimal a = ONE;
    BigDecimal b = new BigDecimal("0.5").sqrt(digits);
    BigDecimal t = new BigDecimal("0.25");
    for (int i = 0; i < 10; i++) {
      BigDecimal mean = a.add(b).divide(TWO, digits);
      t = t.subtract(a.subtract(mean).pow(2).multiply(TWO.pow(i)), digits);
      b = a.multiply(b).sqrt(digits);
      a = mean;
    }
    return a.pow(2).divide(t, digits);
  }

  private static BigDecimal exp(BigDecimal x) {
    BigDecimal small = x.divide(BigDecimal.valueOf(4096), DIGITS);
    BigDecimal term = ONE;
    BigDecimal sum = ONE;
    for (int n = 1; n < 40; n++) {
      term = term.multiply(small).divide(BigDecimal.valueOf(n), DIGITS);
      sum = sum.add(term, DIGITS);
    }
    return sum.pow(4096, DIGITS);
  }

  /** One step of Halley's method gives three times the digits of Java's. */
  private static BigDecimal log(BigDecimal x) {
    BigDecimal guess = new BigDecimal(StrictMath.log(x.doubleValue()));
    BigDecimal power = exp(guess);
    return guess.add(TWO.multiply(x.subtract(power)).divide(x.add(power), DIGITS));
  }

  private static BigDecimal sin(BigDecimal x) {
    BigDecimal halfTurns = x.divide(PI, 0, RoundingMode.HALF_EVEN);
    BigDecimal rest = x.subtract(halfTurns.multiply(PI), DIGITS);
    BigDecimal term = rest;
    BigDecimal sum = rest;
    for (long n = 2; n < 60; n += 2) {
      term = term.multiply(rest.pow(2)).divide(BigDecimal.valueOf(-n * (n + 1)), DIGITS);
      sum = sum.add(term, DIGITS);
    }
    return halfTurns.toBigInteger().testBit(0) ? sum.negate() : sum;
  }

  private static BigDecimal cos(BigDecimal x) {
    return sin(x.add(PI.divide(TWO)));
  }

  /** Turns the point back by Java's angle, which leaves one so small that it is its tangent. */
  private static BigDecimal angle(BigDecimal y, BigDecimal x) {
    BigDecimal guess = new BigDecimal(StrictMath.atan2(y.doubleValue(), x.doubleValue()));
    BigDecimal up = y.multiply(cos(guess)).subtract(x.multiply(sin(guess)));
    BigDecimal along = x.multiply(cos(guess)).add(y.multiply(sin(guess)));
    return up.compareTo(ZERO) == 0 ? guess : guess.add(up.divide(along, DIGITS));
  }
}
