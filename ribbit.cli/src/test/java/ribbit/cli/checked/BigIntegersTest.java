package ribbit.cli.checked;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;

/** The checked library's arithmetic against Java's. */
class BigIntegersTest extends InWorkspace {
  private static final String CALCULATOR =
      """
      (do ((a (read) (read))) ((eof-object? a))
        (let* ((b (read)) (radix (read)) (text (number->string a radix)))
          (write (list (+ a b) (- a b) (* a b) (< a b) (= a b) (>= a b) (eqv? a b) (gcd a b) (even? a)
                       text (equal? a (string->number text radix))))
          (if (not (zero? b)) (write (list (quotient a b) (remainder a b) (modulo a b) (/ (* a b) b))))
          (newline)))""";

  /** Near zero, the limits of machine words, and powers of the library's base. */
  private static BigInteger operand(Random random) {
    BigInteger centre =
        switch (random.nextInt(5)) {
          case 0 ->
              BigInteger.ONE.shiftLeft(
                  List.of(0, 15, 29, 30, 30, 30, 31, 32, 53, 61, 62, 62, 63, 64, 93, 124)
                      .get(random.nextInt(16)));
          case 1 ->
              BigInteger.TEN
                  .pow(random.nextInt(30))
                  .multiply(BigInteger.valueOf(1 + random.nextInt(2) * random.nextInt(9999)));
          case 2 ->
              BigInteger.valueOf(
                  List.of(0, 9999, 30000, 99999, 500000000, 1073740000, 1073750000)
                      .get(random.nextInt(7)));
          default -> new BigInteger(random.nextInt(random.nextBoolean() ? 40 : 200), random);
        };
    BigInteger near = centre.add(BigInteger.valueOf(random.nextInt(5) - 2));
    return random.nextBoolean() ? near : near.negate();
  }

  private static String expected(BigInteger a, BigInteger b, int radix) {
    String line =
        list(
            a.add(b),
            a.subtract(b),
            a.multiply(b),
            a.compareTo(b) < 0,
            a.equals(b),
            a.compareTo(b) >= 0,
            a.equals(b),
            a.gcd(b),
            !a.testBit(0),
            '"' + a.toString(radix) + '"',
            true);
    if (b.signum() == 0) {
      return line;
    }
    BigInteger modulo = b.signum() > 0 ? a.mod(b) : a.negate().mod(b.negate()).negate();
    return line + list(a.divide(b), a.remainder(b), modulo, a);
  }

  private static String list(Object... items) {
    return Stream.of(items)
        .map(item -> item instanceof Boolean truth ? (truth ? "#t" : "#f") : item.toString())
        .collect(Collectors.joining(" ", "(", ")"));
  }

  static List<String> flags() {
    return List.of(
        "", "-O2", "-O0 -f- prim-no-arity", Flags.WITHOUT_HELP, "-t js", "-t python", "-t jvm");
  }

  @ParameterizedTest
  @MethodSource("flags")
  void agreesWithBigInteger(String flags) {
    Random random = new Random(flags.length());
    List<String> inputs = new ArrayList<>();
    List<String> answers = new ArrayList<>();
    for (int i = 0; i < (flags.contains("python") ? 200 : 2500); i++) {
      BigInteger a = operand(random);
      BigInteger b = i % 20 == 0 ? a : operand(random);
      int radix = 2 + random.nextInt(35);
      inputs.add(a + " " + b + " " + radix);
      answers.add(expected(a, b, radix));
    }
    List<String> lines =
        space.run(CALCULATOR, flags, String.join("\n", inputs)).ok().lines().toList();
    for (int i = 0; i < inputs.size(); i++) {
      assertEquals(answers.get(i), lines.get(i), inputs.get(i));
    }
  }

  @ParameterizedTest
  @MethodSource("flags")
  void literalsPowersAndFactorials(String flags) {
    Random random = new Random(5);
    String literals = list(Stream.generate(() -> operand(random)).limit(200).toArray());
    BigInteger factorial =
        IntStream.rangeClosed(1, 1000)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    String source =
        "(define (! n) (if (= n 0) 1 (* n (! (- n 1))))) (write (list '"
            + literals
            + " (expt 7 300) (! 1000) (sqrt (expt 7 300))))";
    assertEquals(
        list(literals, BigInteger.valueOf(7).pow(300), factorial, BigInteger.valueOf(7).pow(150)),
        space.output(source, flags));
  }
}
