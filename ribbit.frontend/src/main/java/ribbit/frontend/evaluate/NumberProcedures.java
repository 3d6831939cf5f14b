package ribbit.frontend.evaluate;

import static ribbit.frontend.number.Reals.ONE;
import static ribbit.frontend.number.Reals.ZERO;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Numeral;
import ribbit.frontend.number.Functions;
import ribbit.frontend.number.Numbers;
import ribbit.frontend.number.Powers;
import ribbit.frontend.number.Reals;
import ribbit.frontend.reader.Numerals;
import ribbit.frontend.syntax.Syntax;

/** The built-in procedures on numbers. */
final class NumberProcedures {
  static final String NAMES =
      """
      0* + * gcd lcm
      11 number? complex? real? rational? integer? exact-integer? exact? inexact? finite? infinite?
      11 nan? zero? positive? negative? odd? even? abs numerator denominator floor ceiling truncate
      11 round exp sin cos tan asin acos square sqrt exact-integer-sqrt real-part imag-part
      11 magnitude angle exact inexact inexact->exact exact->inexact
      12 number->string string->number log atan
      1* - / max min = < > <= >=
      22 quotient remainder modulo floor/ floor-quotient floor-remainder truncate/
      22 truncate-quotient truncate-remainder rationalize expt make-rectangular make-polar
      """;

  private NumberProcedures() {}

  static Syntax call(Arguments in) {
    Invocation call = in.call();
    try {
      return switch (in.procedure()) {
        case "=", "<", ">", "<=", ">=" -> call.truth(areOrdered(in));
        case "number->string" -> call.string(Numeral.of(in.number(0), radix(in)));
        case "string->number" -> parse(in);
        case "floor/", "truncate/" -> {
          String kind = in.procedure().replace("/", "-");
          yield call.values(
              List.of(
                  call.number(divide(kind + "quotient", in)),
                  call.number(divide(kind + "remainder", in))));
        }
        case "exact-integer-sqrt" -> {
          if (in.integer(0).signum() < 0) {
            throw in.expected("an integer that is not negative", in.get(0));
          }
          BigInteger root = in.integer(0).sqrt();
          BigInteger rest = in.integer(0).subtract(root.pow(2));
          yield call.values(
              List.of(call.number(new Datum.Int(root)), call.number(new Datum.Int(rest))));
        }
        default -> in.procedure().endsWith("?") ? call.truth(test(in)) : call.number(compute(in));
      };
    } catch (ArithmeticException e) {
      throw call.failure(in.procedure() + ": " + e.getMessage());
    }
  }

  private static boolean test(Arguments in) {
    return switch (in.procedure()) {
      case "number?", "complex?" -> Numbers.isNumber(in.datum(0));
      case "real?" -> Reals.isReal(in.datum(0));
      case "rational?" -> Reals.isReal(in.datum(0)) && Reals.isFinite(in.datum(0));
      case "integer?" -> Reals.isWhole(in.datum(0));
      case "exact-integer?" -> in.datum(0) instanceof Datum.Int;
      case "exact?" -> Numbers.isExact(in.number(0));
      case "inexact?" -> !Numbers.isExact(in.number(0));
      case "finite?" -> !Numbers.hasFloat(in.number(0), x -> !Double.isFinite(x));
      case "infinite?" -> Numbers.hasFloat(in.number(0), Double::isInfinite);
      case "nan?" -> Numbers.hasFloat(in.number(0), Double::isNaN);
      case "zero?" -> Numbers.areEqual(in.number(0), ZERO);
      case "positive?" -> Reals.isLess(ZERO, in.real(0));
      case "negative?" -> Reals.isLess(in.real(0), ZERO);
      default -> in.whole(0).testBit(0) == in.procedure().equals("odd?");
    };
  }

  private static boolean areOrdered(Arguments in) {
    boolean holds = true;
    for (int i = 1; i < in.size(); i++) {
      if (in.procedure().equals("=")) {
        holds &= Numbers.areEqual(in.number(i - 1), in.number(i));
      } else {
        OptionalInt order = Reals.compare(in.real(i - 1), in.real(i));
        holds &= order.isPresent() && Builtins.ordered(in.procedure(), order.getAsInt());
      }
    }
    return holds;
  }

  private static Datum compute(Arguments in) {
    boolean isUnary = in.size() == 1;
    return switch (in.procedure()) {
      case "+" -> in.size() == 0 ? ZERO : fold(in, Numbers::add);
      case "*" -> in.size() == 0 ? ONE : fold(in, Numbers::multiply);
      case "-" -> isUnary ? Numbers.negate(in.number(0)) : fold(in, Numbers::subtract);
      case "/" -> isUnary ? Numbers.divide(ONE, in.number(0)) : fold(in, Numbers::divide);
      case "max", "min" -> extreme(in);
      case "gcd", "lcm" -> commonFactors(in);
      case "abs" -> Reals.abs(in.real(0));
      case "numerator" -> Reals.asExactAs(new Datum.Int(Reals.top(in.rational(0))), in.real(0));
      case "denominator" ->
          Reals.asExactAs(new Datum.Int(Reals.bottom(in.rational(0))), in.real(0));
      case "floor" -> Reals.floor(in.real(0));
      case "ceiling" -> Reals.ceiling(in.real(0));
      case "truncate" ->
          Reals.isLess(in.real(0), ZERO) ? Reals.ceiling(in.real(0)) : Reals.floor(in.real(0));
      case "round" -> Reals.round(in.real(0));
      case "rationalize" -> Reals.rationalize(in.real(0), in.real(1));
      case "exp" -> Functions.exp(in.number(0));
      case "log" ->
          Numbers.divide(Functions.log(in.number(0)), isUnary ? ONE : Functions.log(in.number(1)));
      case "sin" -> Functions.sin(in.number(0));
      case "cos" -> Functions.cos(in.number(0));
      case "tan" -> Functions.tan(in.number(0));
      case "asin" -> Functions.asin(in.number(0));
      case "acos" -> Functions.acos(in.number(0));
      case "atan" ->
          isUnary ? Functions.atan(in.number(0)) : Functions.atan(in.real(0), in.real(1));
      case "square" -> Numbers.multiply(in.number(0), in.number(0));
      case "sqrt" -> Powers.sqrt(in.number(0));
      case "expt" -> power(in);
      case "make-rectangular" -> Numbers.rectangular(in.real(0), in.real(1));
      case "make-polar" -> Functions.polar(in.real(0), in.real(1));
      case "real-part" -> Numbers.real(in.number(0));
      case "imag-part" -> Numbers.imaginary(in.number(0));
      case "magnitude" -> Numbers.magnitude(in.number(0));
      case "angle" -> Functions.atan(Numbers.imaginary(in.number(0)), Numbers.real(in.number(0)));
      case "exact", "inexact->exact" -> Numbers.exact(in.number(0));
      case "inexact", "exact->inexact" -> Numbers.inexact(in.number(0));
      default -> divide(in.procedure(), in);
    };
  }

  private static Datum fold(Arguments in, BinaryOperator<Datum> operation) {
    Datum result = in.number(0);
    for (int i = 1; i < in.size(); i++) {
      result = operation.apply(result, in.number(i));
    }
    return result;
  }

  private static Datum extreme(Arguments in) {
    Datum best = in.real(0);
    for (int i = 1; i < in.size(); i++) {
      Datum next = in.real(i);
      boolean isBetter =
          in.procedure().equals("max") ? Reals.isLess(best, next) : Reals.isLess(next, best);
      best =
          Reals.asExactAs(
              isBetter || Numbers.hasFloat(next, Double::isNaN) ? next : best, best, next);
    }
    return best;
  }

  private static Datum commonFactors(Arguments in) {
    boolean isDivisor = in.procedure().equals("gcd");
    Datum result = isDivisor ? ZERO : ONE;
    for (int i = 0; i < in.size(); i++) {
      BigInteger a = Reals.top(result);
      BigInteger b = in.whole(i);
      BigInteger common = a.gcd(b);
      BigInteger next =
          isDivisor || common.signum() == 0 ? common : a.multiply(b).abs().divide(common);
      result = Reals.asExactAs(new Datum.Int(next), result, in.real(i));
    }
    return result;
  }

  private static Datum divide(String operation, Arguments in) {
    BigInteger a = in.whole(0);
    BigInteger b = in.whole(1);
    if (b.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger rest = a.remainder(b);
    if ((operation.startsWith("floor") || operation.equals("modulo"))
        && rest.signum() == -b.signum()) {
      rest = rest.add(b);
    }
    BigInteger result = operation.endsWith("quotient") ? a.subtract(rest).divide(b) : rest;
    return Reals.asExactAs(new Datum.Int(result), in.real(0), in.real(1));
  }

  /** An exact power is paid for first, since it may be too large to compute. */
  private static Datum power(Arguments in) {
    Datum base = in.number(0);
    Datum exponent = in.number(1);
    if (Numbers.isExact(base) && Numbers.isExact(exponent) && Reals.isReal(exponent)) {
      BigInteger times = Reals.top(exponent).abs().divide(Reals.bottom(exponent));
      in.call().spendOnBits(times.multiply(BigInteger.valueOf(Numbers.bitsOf(base))));
    }
    return Powers.expt(base, exponent);
  }

  private static int radix(Arguments in) {
    return in.size() > 1 ? in.within(1, 2, 37) : 10;
  }

  private static Syntax parse(Arguments in) {
    try {
      return Numerals.parse(in.string(0).toLowerCase(Locale.ROOT), radix(in))
          .map(in.call()::number)
          .orElse(in.call().truth(false));
    } catch (ArithmeticException noValue) {
      return in.call().truth(false);
    }
  }
}
