package ribbit.cli.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;

/** Forms and numbers that are far larger than usual. */
class LargeProgramsTest extends InWorkspace {
  private static final String DEPTH = "(define (depth n) (if (> n 0) (+ 1 (depth (- n 1))) 0))\n";

  private static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t jvm", "-t jvm -O0", "-O2", "-t js -O2"})
  void callsAndBindingsOfEveryWidth(String flags) {
    StringBuilder source = new StringBuilder(DEPTH);
    StringBuilder expected = new StringBuilder();
    for (int width = 1; width <= 70; width += 3) {
      source.append("(write (apply + (list " + each(width, i -> "(depth " + i + ")") + ")))\n");
      source.append("(write (let (" + each(width, i -> "(v" + i + " (depth " + i + "))") + ")");
      source.append(" (+ " + each(width, i -> "(depth v" + i + ")") + ")))\n");
      expected.append(Integer.toString(width * (width - 1) / 2).repeat(2));
    }
    assertEquals(expected.toString(), space.output(source.toString(), flags));
  }

  /** The innermost procedure needs more variables than a method of the JVM can take. */
  @ParameterizedTest
  @ValueSource(strings = {"-t jvm", "-O2", "-t python -O2"})
  void proceduresWithManyParametersInsideEachOther(String flags) {
    String nested =
        each(10, level -> "(lambda (" + each(47, i -> "v" + (47 * level + i)) + ")")
            + " (set! v0 1000) (+ "
            + each(470, i -> "(depth v" + i + ")")
            + ")".repeat(11);
    String calls = "(".repeat(10) + "f " + each(10, level -> each(47, i -> "(depth 2)") + ")");
    assertEquals(
        "1938", space.output(DEPTH + "(define f " + nested + ") (write " + calls + ")", flags));
  }

  /** Quadratic time would pass the limit by which a test is taken to hang. */
  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-t jvm"})
  void evalOfWideAndDeepForms(String flags) {
    String source =
        """
        (define z 1)
        (define (each make) (do ((i 0 (+ i 1)) (all '() (cons (make i) all))) ((= i 40000) all)))
        (define (name i) (string->symbol (string-append "v" (number->string i))))
        (write (length (eval (cons 'list (each (lambda (i) 'z))))))
        (write (eval `(or ,@(each (lambda (i) '(not z))) z)))
        (write (eval `(cond ,@(each (lambda (i) '((not z) 0))) (else z))))
        (write (eval `(let* ,(each (lambda (i) (list (name i) 'z))) v7)))
        (write (eval `(let () ,@(each (lambda (i) `(define ,(name i) z))) v7)))
        """;
    assertEquals("400001111", space.output(source, flags));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-t python -l r4rs", "-t python -l r4rs -O2"})
  void rootsOfLongIntegers(String flags) {
    Random random = new Random(12);
    StringBuilder source =
        new StringBuilder("(write (let ((b (expt 10 8000))) (= b (sqrt (* b b)))))");
    for (int bits = 1; bits < 600; bits += 1 + bits / 8) {
      BigInteger root = new BigInteger(bits, random);
      source.append("(write (= " + root + " (sqrt " + root.pow(2) + ")))\n");
    }
    assertEquals("", space.output(source.toString(), flags).replace("#t", ""));
    assertEquals(2 * source.toString().split("sqrt").length - 2, space.read(".out").length());
  }
}
