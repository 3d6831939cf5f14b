package ribbit.cli.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import ribbit.cli.harness.OnEveryMachine;

/**
 * Checks reading, writing, conversion and the functions against Java. {@code -Dseed=N -Drounds=N}
 * gives other cases, or more.
 */
class FloatsTest extends OnEveryMachine {
  private static final List<FloatCases.Case> CASES =
      FloatCases.of(Long.getLong("seed", 1), Integer.getInteger("rounds", 10));

  /** A build whose big integers are in Scheme takes one case in so many. */
  private static final int TURNS = Integer.getInteger("turns", 23);

  private static final String BY_WAY_OF =
      "(define (by-way-of x radix) (string->number (number->string x radix) radix))";

  private static final String CALCULATOR =
      BY_WAY_OF
          + """
          (define-syntax table (syntax-rules () ((_ name ...) (list (cons 'name name) ...))))
          (define procedures
            (table + - * / < <= round floor ceiling inexact sqrt exp log expt sin cos tan asin acos atan by-way-of))
          (do ((call (read) (read))) ((eof-object? call))
            (write (apply (cdr (assq (car call) procedures)) (cdr call)))
            (newline))
          """;

  @ParameterizedTest
  @MethodSource("checked")
  void agreesWithJava(String flags) {
    build(CALCULATOR, flags);
    boolean isSlow = flags.equals(SMALLEST) || flags.equals(C);
    List<FloatCases.Case> cases =
        IntStream.range(0, CASES.size())
            .filter(i -> !isSlow || i % TURNS == 0 || CASES.get(i).call().startsWith("(cos 5.3"))
            .mapToObj(CASES::get)
            .toList();
    check(cases, space.execute(callsOf(cases), space.file("program").toString()).ok());
  }

  /** The compiler reads and computes, and either it or the program writes. */
  @Test
  void agreesWithJavaInMacros() {
    for (String result : List.of("value", "(if (number? value) (number->string value) value)")) {
      String macro =
          "(define-macro (computed) `',(map (lambda (value) %s) (list %s)))"
              .formatted(result, callsOf(CASES));
      String loop = "(for-each (lambda (x) (display x) (newline)) (computed))";
      check(CASES, space.output(BY_WAY_OF + macro + loop, ""));
    }
  }

  private static String callsOf(List<FloatCases.Case> cases) {
    return cases.stream().map(FloatCases.Case::call).collect(Collectors.joining("\n"));
  }

  private static void check(List<FloatCases.Case> cases, String output) {
    List<String> lines = output.lines().toList();
    assertEquals(cases.size(), lines.size());
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (!cases.get(i).isRight().test(lines.get(i))) {
        wrong.add(cases.get(i).call() + " gave " + lines.get(i));
      }
    }
    assertEquals(List.of(), wrong);
  }
}
