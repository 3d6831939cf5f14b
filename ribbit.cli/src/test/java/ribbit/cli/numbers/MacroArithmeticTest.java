package ribbit.cli.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;

/** The compiler has a tower of its own, for macros. One table of calls goes through both. */
class MacroArithmeticTest extends InWorkspace {
  private static final List<String> OPERANDS =
      words(
          """
          0 1 -1 2 -8 27 12345678901234567890 1/2 -1/2 2/3 -7/2 4/9 0.0 -0.0 1.0 -1.0 0.5 2.5 -3.0
          1e-5 40.0 +inf.0 -inf.0 +nan.0 +i -2i 3+4i -3-4i 1/2+1/3i 1.5+2.5i -2.0-0.0i -1+0.5i 0.0+2i
          """);

  private static final List<String> UNARY =
      words(
          """
          number? complex? real? rational? integer? exact-integer? exact? inexact? finite? infinite?
          nan? zero? positive? negative? odd? even? + - * / abs numerator denominator floor ceiling
          truncate round exp log sin cos tan asin acos atan square sqrt exact-integer-sqrt real-part
          imag-part magnitude angle exact inexact number->string
          """);

  private static final List<String> BINARY =
      words(
          """
          + - * / = < >= eqv? max min gcd lcm quotient remainder modulo floor/ floor-quotient
          floor-remainder truncate/ truncate-quotient truncate-remainder rationalize expt log atan
          make-rectangular make-polar
          """);

  /** Prints each call that a macro answered otherwise. The last digits of a function may differ. */
  private static final String COMPARISON =
      """
      (define (close? a b scale)
        (or (eqv? a b) (and (inexact? a) (inexact? b) (not (= a b)) (< (abs (- a b)) (* scale 1e-12)))))
      (define (agree? a b)
        (if (and (number? a) (number? b))
            (and (close? (real-part a) (real-part b) (magnitude a)) (close? (imag-part a) (imag-part b) (magnitude a)))
            (equal? a b)))
      (for-each (lambda (call early)
                  (let ((late (call-with-values (lambda () (eval call)) list)))
                    (if (memq #f (map agree? early late)) (begin (write (list call early late)) (newline)))))
                '(%s)
                (computed))
      """;

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  private static List<String> calls() {
    Random random = new Random(Long.getLong("seed", 1));
    List<String> calls = new ArrayList<>();
    for (String operand : OPERANDS) {
      UNARY.forEach(name -> calls.add("(" + name + " " + operand + ")"));
      for (String name : BINARY) {
        for (int i = 0; i < Integer.getInteger("rounds", 2); i++) {
          String other = OPERANDS.get(random.nextInt(OPERANDS.size()));
          calls.add("(" + name + " " + operand + " " + other + ")");
        }
      }
    }
    calls.removeIf(call -> call.matches("\\(expt .* \\d{20}\\)"));
    return calls;
  }

  @Test
  void macrosComputeWhatProgramsDo() {
    List<String> calls = calls();
    String finder =
        """
        (do ((call (read) (read))) ((eof-object? call))
          (display (guard (error (#t 0)) (call-with-values (lambda () (eval call)) list) 1)))
        """;
    String works = space.run(finder, "", String.join("\n", calls)).ok();
    List<String> valid = new ArrayList<>();
    List<String> refused = new ArrayList<>();
    for (int i = 0; i < calls.size(); i++) {
      (works.charAt(i) == '1' ? valid : refused).add(calls.get(i));
    }
    assertTrue(valid.size() > 2 * refused.size() && refused.size() > 100);

    StringBuilder macro = new StringBuilder("(define-macro (computed) `',(list ");
    valid.forEach(call -> macro.append("(call-with-values (lambda () " + call + ") list)\n"));
    assertEquals(
        "", space.output(macro + "))" + COMPARISON.formatted(String.join("\n", valid)), ""));

    for (int i = 0; i < refused.size(); i += 97) {
      String source = "(define-macro (m) " + refused.get(i) + " 0) (m)";
      Outcome outcome = space.translate(source, "--emit expanded");
      assertTrue(outcome.err().contains("error: in the macro `m`"), refused.get(i));
    }
  }
}
