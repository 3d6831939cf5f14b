package ribbit.cli.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;

/** Native arithmetic against Java's, on both sides of the sizes at which it works by halves. */
class LargeIntegersTest extends InWorkspace {
  private static final List<Integer> DIGITS = List.of(1, 2, 3, 47, 48, 49, 97, 200, 201, 450);

  private static final String PROGRAM =
      """
      (do ((a (read) (read))) ((eof-object? a))
        (let ((b (read)))
          (write (list (+ a b) (- a b) (* a b) (quotient a b) (remainder a b) (< a b)))
          (newline)))""";

  /** Digits of all ones or all zeros are what make carries run, and guesses go wrong. */
  private static BigInteger number(Random random, List<Integer> sizes) {
    BigInteger number = BigInteger.ZERO;
    int plain = random.nextInt(4);
    for (int left = sizes.get(random.nextInt(sizes.size())); left > 0; left--) {
      long digit =
          random.nextInt(3) < plain
              ? random.nextLong()
              : List.of(0L, -1L, 1L, Long.MIN_VALUE).get(random.nextInt(4));
      number = number.shiftLeft(Long.SIZE).add(new BigInteger(Long.toUnsignedString(digit)));
    }
    number =
        number.shiftRight(random.nextBoolean() ? 0 : random.nextInt(Long.SIZE)).max(BigInteger.ONE);
    return random.nextBoolean() ? number : number.negate();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O2", "-O2 -l r4rs/tc -f= gc/interval 50"})
  void agreeWithJava(String flags) {
    Random random = new Random(64);
    StringBuilder input = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < 200; i++) {
      BigInteger b = number(random, DIGITS);
      BigInteger a =
          i % 4 == 0
              ? number(random, DIGITS).multiply(b).subtract(BigInteger.valueOf(i % 3))
              : number(random, DIGITS);
      input.append(a).append(' ').append(b).append('\n');
      expected.append(
          "(%s %s %s %s %s %s)\n"
              .formatted(
                  a.add(b),
                  a.subtract(b),
                  a.multiply(b),
                  a.divide(b),
                  a.remainder(b),
                  a.compareTo(b) < 0 ? "#t" : "#f"));
    }
    assertEquals(expected.toString(), space.run(PROGRAM, flags, input.toString()).ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O2", "-Os", "-t jvm -O2", "-t js"})
  void bitsAndFloatsAgreeWithJava(String flags) {
    String program =
        """
        (do ((a (read) (read))) ((eof-object? a))
          (let* ((b (read)) (count (read)))
            (write (list (bitwise-and a b) (bitwise-ior a b) (bitwise-xor a b) (arithmetic-shift a count)
                         (if (finite? (inexact a)) (exact (inexact a)) 'infinite)))
            (newline)))""";
    Random random = new Random(151);
    StringBuilder input = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < 400; i++) {
      List<Integer> sizes = i % 20 == 0 ? List.of(16, 17, 30) : List.of(1, 1, 2, 3);
      BigInteger a = number(random, sizes);
      BigInteger b = i % 7 == 0 ? BigInteger.valueOf(i % 3 - 1) : number(random, sizes);
      int count = i % 5 == 0 ? Long.SIZE * (random.nextInt(9) - 4) : random.nextInt(500) - 250;
      double near = a.doubleValue();
      input.append("%s %s %d\n".formatted(a, b, count));
      expected.append(
          "(%s %s %s %s %s)\n"
              .formatted(
                  a.and(b),
                  a.or(b),
                  a.xor(b),
                  a.shiftLeft(count),
                  Double.isFinite(near) ? new BigDecimal(near).toBigInteger() : "infinite"));
    }
    assertEquals(expected.toString(), space.run(program, flags, input.toString()).ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O2", "-Os"})
  void aLargeIntegerNeedsLittleMoreRoomThanItsOwn(String flags) {
    String source =
        "(define a (expt 7 20000)) (write (list (inexact a) (< a 1.5) (- (bitwise-xor a 1) a)))";
    assertEquals("(+inf.0 #f -1)", space.output(source, "--heap 4m " + flags));
  }
}
