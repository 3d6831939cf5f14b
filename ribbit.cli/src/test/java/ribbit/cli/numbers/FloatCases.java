package ribbit.cli.numbers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;

/** Seeded and boundary questions about floats, each with Java's test of the answer. */
final class FloatCases {
  /** A call, as text, and whether a printed result is right. */
  record Case(String call, Predicate<String> isRight) {}

  private static final double[] EDGES = {
    0.0,
    -0.0,
    Double.MIN_VALUE,
    2 * Double.MIN_VALUE,
    Math.nextDown(Double.MIN_NORMAL),
    Double.MIN_NORMAL,
    Double.MAX_VALUE,
    Double.NEGATIVE_INFINITY,
    Double.POSITIVE_INFINITY,
    Double.NaN,
    0x1p-44,
    0x1p-25,
    0x1p53,
    0x1.fffffffffffffp52,
    0.1,
    1e21,
    1e22,
    Double.parseDouble("1e23")
  };

  /** The first is the double that is nearest to a multiple of a right angle. */
  private static final double[] ANGLES = {
    Math.scalb(6381956970095103.0, 797), Math.PI, Math.PI / 2, -1e22, Double.MAX_VALUE, 0x1p-4, 1e-9
  };

  private final List<Case> cases = new ArrayList<>();
  private final Random random;

  private FloatCases(long seed) {
    this.random = new Random(seed);
  }

  static List<Case> of(long seed, int rounds) {
    FloatCases maker = new FloatCases(seed);
    for (double edge : EDGES) {
      maker.addNotation(edge);
      maker.addArithmetic(edge, EDGES[maker.random.nextInt(EDGES.length)]);
    }
    for (double angle : ANGLES) {
      List.of("sin", "cos", "tan").forEach(function -> maker.addFunction(function, angle));
    }
    for (int i = 0; i < rounds; i++) {
      maker.addRound();
    }
    return maker.cases;
  }

  private void addRound() {
    addNotation(any());
    addNotation(moderate());
    addNotation(Math.scalb(1.0, random.nextInt(2098) - 1074));
    addNotation(Double.longBitsToDouble(random.nextLong() >>> (12 + random.nextInt(50))));
    addArithmetic(moderate(), moderate());
    addFraction();
    for (DoubleSupplier source : List.<DoubleSupplier>of(this::any, this::moderate)) {
      List.of("sin", "cos", "tan").forEach(name -> addFunction(name, source.getAsDouble()));
      List.of("sqrt", "log").forEach(name -> addFunction(name, Math.abs(source.getAsDouble())));
      addFunction("atan", source.getAsDouble(), moderate());
    }
    addFunction("log", 1 + Math.scalb(within(1), -random.nextInt(50)));
    addFunction("exp", within(709));
    addFunction("exp", within(2));
    for (String name : List.of("asin", "acos")) {
      addFunction(name, within(1));
      addFunction(name, 1 - Math.scalb(random.nextDouble(), -random.nextInt(50)));
    }
    double base = Math.abs(moderate());
    addFunction("expt", base, within(700) / StrictMath.log(base));
    double nearOne = 1 + Math.scalb(within(1), -20 - random.nextInt(20));
    addFunction("expt", nearOne, within(700) / StrictMath.log(nearOne));
  }

  private double any() {
    return Math.scalb(within(1), random.nextInt(2040) - 1020);
  }

  private double moderate() {
    return Math.scalb(within(1), random.nextInt(40) - 15);
  }

  private double within(double bound) {
    return (2 * random.nextDouble() - 1) * bound;
  }

  /** Also reads the numerals at and around the point halfway to the next double. */
  private void addNotation(double value) {
    expect("(+ " + numeral(value) + ")", value);
    if (Math.abs(value) < Double.MAX_VALUE || value == Double.MAX_VALUE) {
      BigDecimal half = new BigDecimal(Math.ulp(value)).divide(BigDecimal.valueOf(2));
      BigDecimal near =
          half.multiply(BigDecimal.valueOf(random.nextInt(3) - 1L).movePointLeft(30))
              .add(half)
              .add(new BigDecimal(value));
      expect("(+ #i" + near + ")", Double.parseDouble(near.toString()));
      int radix = 2 + random.nextInt(35);
      expect("(by-way-of " + numeral(value) + " " + radix + ")", value);
    }
  }

  private void addArithmetic(double a, double b) {
    String operands = numeral(a) + " " + numeral(b) + ")";
    expect("(+ " + operands, a + b);
    expect("(- " + operands, a - b);
    expect("(* " + operands, a * b);
    expect("(/ " + operands, a / b);
    cases.add(new Case("(<= " + operands, (a <= b ? "#t" : "#f")::equals));
    expect("(round " + numeral(a) + ")", Math.rint(a));
    expect("(floor " + numeral(a) + ")", Math.floor(a));
    expect("(ceiling " + numeral(a) + ")", Math.ceil(a));
  }

  /** The float of a ratio is right if no neighbour is nearer, and comparison says on which side. */
  private void addFraction() {
    BigInteger top = new BigInteger(1 + random.nextInt(400), random).add(BigInteger.ONE);
    BigInteger bottom = new BigInteger(1 + random.nextInt(400), random).add(BigInteger.ONE);
    BigDecimal quotient = new BigDecimal(top).divide(new BigDecimal(bottom), new MathContext(900));
    double nearest = Double.parseDouble(quotient.toString());
    expect("(inexact " + top + "/" + bottom + ")", nearest);
    boolean isBelow = quotient.compareTo(new BigDecimal(nearest)) < 0;
    String call = "(< " + top + "/" + bottom + " " + numeral(nearest) + ")";
    cases.add(new Case(call, (isBelow ? "#t" : "#f")::equals));
  }

  private void addFunction(String name, double... operands) {
    StringBuilder call = new StringBuilder("(" + name);
    for (double operand : operands) {
      call.append(' ').append(numeral(operand));
    }
    BigDecimal truth = Precise.of(name, operands[0], operands[operands.length - 1]);
    BigDecimal unit = new BigDecimal(Math.ulp(truth.doubleValue()));
    cases.add(
        new Case(
            call + ")",
            text ->
                new BigDecimal(Double.parseDouble(text)).subtract(truth).abs().compareTo(unit)
                    <= 0));
  }

  private static String numeral(double value) {
    if (Double.isFinite(value)) {
      return Double.toString(value);
    }
    return value > 0 ? "+inf.0" : value < 0 ? "-inf.0" : "+nan.0";
  }

  private void expect(String call, double value) {
    boolean isPlain = value == 0 || !Double.isFinite(value);
    cases.add(
        new Case(
            call,
            text ->
                isPlain
                    ? text.equals(numeral(value))
                    : text.contains(".") && new BigDecimal(text).compareTo(shortest(value)) == 0));
  }

  /**
   * Returns the decimal with the fewest digits that Java reads as the value; of two, the nearer.
   */
  private static BigDecimal shortest(double value) {
    for (int digits = 1; ; digits++) {
      for (RoundingMode mode :
          List.of(RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN)) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits, mode));
        if (Double.parseDouble(rounded.toString()) == value) {
          return rounded;
        }
      }
    }
  }
}
