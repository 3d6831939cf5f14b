package ribbit.frontend.evaluate;

import java.math.BigInteger;
import java.util.Locale;
import ribbit.api.ir.Datum;
import ribbit.frontend.reader.Numerals;
import ribbit.frontend.syntax.Syntax;

/** The built-in procedures on integers. */
final class NumberProcedures {
  static final String NAMES =
      """
      0* + * gcd lcm
      11 number? integer? zero? positive? negative? odd? even? abs
      12 number->string string->number
      1* - / max min = < > <= >=
      22 quotient remainder modulo expt
      """;

  private NumberProcedures() {}

  static Syntax call(Arguments in) {
    Invocation call = in.call();
    return switch (in.procedure()) {
      case "number?", "integer?" -> call.truth(in.datum(0) instanceof Datum.Int);
      case "zero?" -> call.truth(in.integer(0).signum() == 0);
      case "positive?" -> call.truth(in.integer(0).signum() > 0);
      case "negative?" -> call.truth(in.integer(0).signum() < 0);
      case "odd?" -> call.truth(in.integer(0).testBit(0));
      case "even?" -> call.truth(!in.integer(0).testBit(0));
      case "abs" -> call.integer(in.integer(0).abs());
      case "number->string" -> call.string(in.integer(0).toString(radix(in)));
      case "string->number" ->
          Numerals.parse(in.string(0).toLowerCase(Locale.ROOT), radix(in))
              .map(call::integer)
              .orElse(call.truth(false));
      case "expt" -> {
        call.spend((long) in.integer(0).bitLength() * in.count(1));
        yield call.integer(in.integer(0).pow(in.count(1)));
      }
      case "=", "<", ">", "<=", ">=" -> {
        boolean holds = true;
        for (int i = 1; i < in.size(); i++) {
          holds &= Builtins.ordered(in.procedure(), in.integer(i - 1).compareTo(in.integer(i)));
        }
        yield call.truth(holds);
      }
      case "+", "gcd" -> fold(in, BigInteger.ZERO, 0);
      case "*", "lcm" -> fold(in, BigInteger.ONE, 0);
      case "-" -> in.size() == 1 ? fold(in, BigInteger.ZERO, 0) : fold(in, in.integer(0), 1);
      case "/" -> in.size() == 1 ? fold(in, BigInteger.ONE, 0) : fold(in, in.integer(0), 1);
      default -> fold(in, in.integer(0), 1);
    };
  }

  private static int radix(Arguments in) {
    return in.size() > 1 ? in.within(1, 2, 37) : 10;
  }

  private static Syntax fold(Arguments in, BigInteger start, int from) {
    BigInteger result = start;
    for (int i = from; i < in.size(); i++) {
      result = combine(in, result, in.integer(i));
    }
    return in.call().integer(result);
  }

  private static BigInteger combine(Arguments in, BigInteger a, BigInteger b) {
    return switch (in.procedure()) {
      case "+" -> a.add(b);
      case "-" -> a.subtract(b);
      case "*" -> a.multiply(b);
      case "max" -> a.max(b);
      case "min" -> a.min(b);
      case "gcd" -> a.gcd(b);
      case "lcm" -> b.signum() == 0 ? b : a.multiply(b).abs().divide(a.gcd(b));
      default -> divide(in, a, b);
    };
  }

  private static BigInteger divide(Arguments in, BigInteger a, BigInteger b) {
    if (b.signum() == 0) {
      throw in.call().failure(in.procedure() + ": division by zero");
    }
    BigInteger remainder = a.remainder(b);
    if (in.procedure().equals("/") && remainder.signum() != 0) {
      throw in.call().failure("/: the quotient of " + a + " and " + b + " is not an integer");
    }
    return switch (in.procedure()) {
      case "remainder" -> remainder;
      case "modulo" -> remainder.signum() == -b.signum() ? remainder.add(b) : remainder;
      default -> a.divide(b);
    };
  }
}
