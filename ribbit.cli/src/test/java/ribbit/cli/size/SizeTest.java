package ribbit.cli.size;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Programs;
import ribbit.cli.harness.Workspace;

class SizeTest extends InWorkspace {
  private static final String HELLO = "(display \"Hello, world!\") (newline)";

  private static final String IMPORTS = "(import (scheme base) (scheme write))";

  private int size(String source, String flags) {
    space.compile(source, flags).ok();
    return space.bytes("program").length;
  }

  /** These are the figures in docs/size.md, each with the most that it may ever be. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          essential REPL | 4096
          R4RS REPL | 4096
          checked REPL | 11264
          hello | 1536
          checked hello | 2560
          fib | 1536
          checked fib | 2560
          R7RS hello | 1700
          fib on floats | 3328
          R7RS REPL | 24576
          R7RS REPL, reduced | 20480
          R4RS REPL for Node | 7168
          R4RS REPL for Python | 7168
          """)
  void isAsDocumented(String name, int most) {
    String source = name.contains("REPL") ? "(repl)" : name.contains("fib") ? Programs.FIB : HELLO;
    source = name.equals("R7RS hello") ? IMPORTS + source : source;
    source = name.endsWith("floats") ? source.replace("25", "25.") : source;
    List<String> row = documented(name);
    int small = size(source, row.get(1));
    int smallest = size(source, row.get(1) + " -Oz");
    assertEquals(row.subList(2, 4), List.of("" + small, "" + smallest));
    assertTrue(smallest <= Math.min(small, most));
    assertTrue(!name.endsWith("Node") || small < 8694);
    String output = space.execute("(+ 75000 25)", space.file("program").toString()).ok();
    assertTrue(output.contains(name.contains("hello") ? "Hello, world!" : "75025"), output);
  }

  @Test
  void nativeCodeStaysSmall() {
    assertEquals(documented("native fib").get(1), "" + size(Programs.FIB, "-O2 -l r4rs"));
    assertTrue(space.bytes("program").length < 4000);
    assertEquals(documented("native fib").get(2), "" + size(Programs.FIB, "-O2"));
    assertTrue(space.bytes("program").length < 8000);
  }

  @Test
  void thePapersSettingsBeatThePaper() {
    int size =
        size(
            "(repl)",
            "-l r4rs -f+ essential-only -Oz -f- known-no-arity -e optimal -f+ prim-no-arity -f+ compression/lzss/2b");
    assertEquals(documented("prim-no-arity, optimal 256").get(3), "" + size);
    assertTrue(size < 6641);
    assertTrue(
        size(
                "(repl)",
                "-l r4rs -f+ essential-only -e optimal -f+ prim-no-arity -f+ compression/lzss/2b")
            < 6641);
  }

  /** Returns the cells of a row of docs/size.md, with no markup and no commas in numbers. */
  private static List<String> documented(String name) {
    String page = Workspace.io(() -> Files.readString(Workspace.ROOT.resolve("docs/size.md")));
    String row =
        page.lines().filter(line -> line.startsWith("| " + name + " |")).findFirst().orElseThrow();
    return List.of(row.substring(2).replaceAll("`|,(?=\\d)", "").split(" \\| ?"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t x86", "-t js -m", "-t python -m", "-t jvm", "-t rvm"})
  void smallestIsNeverLargerThanSmall(String target) {
    for (String source : List.of("0", "(##putchar (##getchar))", HELLO)) {
      String output = target.equals("-t x86") ? " -x @out " : " -o @out ";
      space.translate(source, target + output + "-l r4rs -Os").ok();
      int small = space.bytes("out").length;
      space.translate(source, target + output + "-l r4rs " + Flags.QUICK_OZ).ok();
      assertTrue(space.bytes("out").length <= small, source);
    }
  }

  @Test
  void deadDefinitionsAndPrimitivesCostNothing() {
    String dead =
        "(define (unused) (write (read))) (define table '(1 2 3)) (define-primitive (idle) \"ret\")";
    assertEquals(size("(##putchar 65)", "-l r4rs"), size(dead + "(##putchar 65)", "-l r4rs"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-O2", "-t js"})
  void aProgramThatUsesNothingOfR7rsPaysNothingForIt(String flags) {
    String lists =
        """
        (define (walk items) (call/cc (lambda (k) (for-each (lambda (x) (if (member x '("a")) (k x))) items))))
        (write (walk (map (lambda (s) (string-copy s)) (vector->list (vector "b" "a")))))
        (write (equal? (force (delay (string->list "c"))) (map cons '(1) '(2))))
        """;
    for (String source : List.of(HELLO, Programs.FIB, lists)) {
      assertTrue(size(source, flags) <= size(source, "-l r4rs/tc " + flags), source);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(define-record-type p (make x) p? (x px set-px!)) (define a (make 1)) (set-px! a (fib 1)) (write (px a))",
        "(write (guard (e ((symbol? e) 0)) (fib (raise 'x))))"
      })
  void oneRecordTypeOrGuardCostsHundredsOfBytes(String use) {
    String plain = IMPORTS + Programs.FIB;
    assertTrue(size(plain + use, "") - size(plain, "") < 1000);
  }

  @Test
  void exportNarrowsWhatEvalKeeps() {
    int whole = size("(repl)", "-l r4rs");
    assertEquals(whole, size("(export *) (repl)", "-l r4rs"));
    assertTrue(size("(export + *) (repl)", "-l r4rs") < whole - 1500);
    assertEquals("> 14\n> \n", space.run("(export + *) (repl)", "-l r4rs", "(+ 2 (* 3 4))").ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-O2", Flags.QUICK_OZ, Flags.QUICK_OZ + " -t js"})
  void theReportAddsUpToTheFile(String flags) {
    List<String> rows = space.compile("(repl)", "--size-report " + flags).ok().lines().toList();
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
