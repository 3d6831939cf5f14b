package ribbit.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizeTest extends InWorkspace {
  static final String FIB =
      "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (display (fib 25)) (newline)";

  private int size(String source, String flags) {
    space.compile(source, flags).ok();
    return space.bytes("program").length;
  }

  /** These are the figures in docs/measurements.md. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (repl) | -l r4rs | 6320
          (repl) | -l r4rs -Oz | 6154
          (repl) | -l r4rs -f+ essential-only -e optimal -f+ prim-no-arity -f+ compression/lzss/2b | 5678
          (repl) | -l r4rs -t js -m | 8564
          (repl) | -l r4rs -t python -m | 9959
          (repl) | -l r4rs/tc | 15266
          (display "Hello, world!") (newline) | -l r4rs/tc | 2543
          (display "Hello, world!") (newline) | -l r4rs | 1214
          """)
  void isAsDocumented(String source, String flags, int bytes) {
    assertEquals(bytes, size(source, flags));
  }

  @Test
  void aCheckedFibIsAsDocumented() {
    assertEquals(2343, size(FIB, ""));
  }

  @Test
  void deadDefinitionsAndPrimitivesCostNothing() {
    String dead =
        "(define (unused) (write (read))) (define table '(1 2 3)) (define-primitive (idle) \"ret\")";
    assertEquals(size("(##putchar 65)", "-l r4rs"), size(dead + "(##putchar 65)", "-l r4rs"));
  }

  @Test
  void exportNarrowsWhatEvalKeeps() {
    int whole = size("(repl)", "-l r4rs");
    assertEquals(whole, size("(export *) (repl)", "-l r4rs"));
    assertTrue(size("(export + *) (repl)", "-l r4rs") < whole - 1500);
    assertEquals("> 14\n> \n", space.run("(export + *) (repl)", "-l r4rs", "(+ 2 (* 3 4))").ok());
  }

  @Test
  void theReportAddsUpToTheFile() {
    List<String> rows = space.compile("(repl)", "--size-report").ok().lines().toList();
    int[] sizes =
        rows.stream().mapToInt(row -> Integer.parseInt(row.substring(0, 8).strip())).toArray();
    assertEquals(space.bytes("program").length, sizes[sizes.length - 1]);
    assertEquals(2 * sizes[sizes.length - 1], IntStream.of(sizes).sum());
    assertTrue(rows.stream().anyMatch(row -> row.endsWith("  read-item")), rows::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-e original -O0", "-e original", "-e optimal"})
  void thirtyIfsInARowDoNotBlowUp(String flags) {
    String steps = "(if (< (##getchar) 98) (##putchar x) (##putchar 45))".repeat(30);
    String values = "(if (and (< x 99) (< 9 x)) 1 2) ".repeat(30);
    String source = "(define (f x) " + steps + "(##putchar (+ " + values + "))) (f 88) (f 100)";
    assertTrue(size(source, "-l r4rs " + flags) < 4000);
    String output = space.execute("ab".repeat(30), space.file("program").toString()).ok();
    assertEquals("X-".repeat(15) + (char) 30 + "d-".repeat(15) + (char) 60, output);
  }
}
