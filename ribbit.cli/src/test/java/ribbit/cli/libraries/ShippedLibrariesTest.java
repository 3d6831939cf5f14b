package ribbit.cli.libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Corpus;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Programs;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/** The SRFIs, and Ribbit's own libraries. */
class ShippedLibrariesTest extends InWorkspace {
  private static final List<Corpus.Case> CASES = Corpus.in("srfi");

  /** Each case runs on the x86 RVM and on one of these, or with {@code -Dturns=1} on all. */
  private static final List<String> OTHERS =
      List.of("-O2", "-t js", "-t jvm -g", "-t python", Flags.QUICK_OZ);

  private static final int TURNS = Integer.getInteger("turns", OTHERS.size());

  @TestFactory
  Stream<DynamicTest> compiled() {
    List<DynamicTest> tests = new ArrayList<>();
    for (Corpus.Case each : CASES) {
      Stream<String> others =
          IntStream.range(0, OTHERS.size())
              .filter(row -> (CASES.indexOf(each) + row) % TURNS == 0)
              .mapToObj(OTHERS::get);
      Stream.concat(Stream.of("-Os"), others)
          .map(
              flags -> DynamicTest.dynamicTest(each.name() + " " + flags, () -> check(each, flags)))
          .forEach(tests::add);
    }
    return tests.stream();
  }

  private static void check(Corpus.Case each, String flags) {
    try (Workspace own = new Workspace()) {
      assertEquals(new Outcome(0, "", ""), own.compile(each.source(), flags), each.name());
      assertEquals(
          new Outcome(0, each.expected(), ""),
          own.execute("", own.file("program").toString()),
          each.name() + " " + flags);
    }
  }

  @Test
  void throughTheRepl() {
    space.compile("(repl)", "-f+ all-libraries").ok();
    for (Corpus.Case each : CASES) {
      space.write("case.scm", each.source());
      assertEquals(new Outcome(0, each.expected(), ""), repl("(load \"case.scm\")"), each.name());
    }
    space.write("old.scm", "(define (f) (cut 1))\n(define (cut n) (- n))");
    assertEquals(
        "(1 2)\n(2)\n-1\n",
        repl("(sort '(2 1) <) ((cut filter even? <>) '(1 2)) (load \"old.scm\") (f)").ok());
  }

  private Outcome repl(String input) {
    return space.execute(input, space.file("program").toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          27 | conftest.scm | passed (check-mrg32k3a)
          64 | srfi-64-test.scm | expected passes      51
          132 | sorting-test.scm | expected passes      80
          """)
  void passesAnOutsideSuite(int number, String file, String success) {
    String path = "/usr/share/r6rs/srfi/%3a" + number + "/" + file;
    space.write(
        "suite.scm",
        Workspace.io(() -> Files.readString(Tools.installed(path, "scheme-chez-srfi"))));
    String driver =
        Workspace.io(
            () ->
                Files.readString(
                    Workspace.ROOT.resolve("ribbit.cli/src/test/outside/" + number + ".scm")));
    String output = space.output(driver, number == 27 ? "-O2" : "");
    assertTrue(output.contains(success), output);
  }

  private static List<String> libraryNames() {
    return Workspace.textsUnder(Workspace.LIBRARY).stream()
        .flatMap(String::lines)
        .filter(line -> line.startsWith("(define-library "))
        .map(line -> line.substring("(define-library ".length()))
        .toList();
  }

  @Test
  void allCanBeImportedTogetherAndCostNothing() {
    assertTrue(libraryNames().size() > 40);
    space.compile("(import (scheme base) (scheme write))" + Programs.FIB, "").ok();
    int plain = space.bytes("program").length;
    String imports = libraryNames().stream().collect(Collectors.joining(" ", "(import ", ")"));
    assertEquals("75025\n", space.output(imports + Programs.FIB, ""));
    assertEquals(plain, space.bytes("program").length);
  }

  @Test
  void aProgramWithNoImportSeesThemAll() {
    String source =
        """
        (define (ones) (cons-stream 1 (ones)))
        (receive (odd even) (partition odd? (iota 4))
          (write (list odd (sort even >) (stream-car (stream-cdr (ones))) (stream-car (stream-cons nil 0))
                       (assert (bitwise-and 6 3)) (string-index "abc" #\\c) true)))
        """;
    assertEquals("((1 3) (2 0) 1 () 2 2 #t)", space.output(source, ""));
    space
        .compile("(import (scheme base)) (iota 3)", "")
        .assertFails(1, "unbound variable `iota`; it needs (import (srfi 1))");
    space.compile("(receive 1)", "").assertFails(1, "no rule of `receive` matches");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(define (f) (list (filter 1) (cut 2))) (define (filter n) n) (define (cut n) n) (write (f))",
        "(define (f) (list (filter 1) (receive 2))) (include \"own.scm\") (write (f))",
        "(load \"own.scm\") (write (list (filter 1) 2))"
      })
  void aProgramsOwnNamesWin(String source) {
    space.write("own.scm", "(define (filter n) n) (define (receive n) n)");
    assertEquals("(1 2)", space.output(source, ""));
  }

  /** A table that hashed these keys alike would take many minutes. */
  @ParameterizedTest
  @ValueSource(
      strings = {"-f= gc/interval 300000", "-O2 -f= gc/interval 300000", "-t js", "-t jvm"})
  void keysAreFoundByIdentityAfterTheyMove(String flags) {
    String source =
        """
        (define table (make-hash-table eq?))
        (define keys (list-tabulate 200000 (lambda (i) (hash-by-identity (vector i)) (list 'same))))
        (for-each (lambda (key) (hash-table-set! table key key)) keys)
        (write (list (every (lambda (key) (eq? key (hash-table-ref table key))) keys)
                     (hash-table-size table)
                     (hash-table-exists? table (list 'same))))
        """;
    assertEquals("(#t 200000 #f)", space.output(source, flags));
  }

  @Test
  void aNameHasItsShippedValueUntilTheProgramDefinesIt() {
    String source =
        """
        (define (odds) (filter odd? '(1 2)))
        (define old inc)
        (write (odds))
        (define (filter keep? items) 'own)
        (define (inc n) (old (old n)))
        (write (list (odds) (inc 1)))""";
    assertEquals("(1)(own 3)", space.output(source, ""));
  }

  @Test
  void bitOperationsOnSmallIntegersAreInline() {
    String source =
        "(do ((n (length (command-line)) (bitwise-xor (bitwise-and n 255) (arithmetic-shift n -3)))) ((eqv? n 1)))";
    String assembly = space.translate(source, "-t x86 -O2 -o -").ok();
    String own = assembly.substring(assembly.indexOf("procedure_0:"));
    assertTrue(own.matches("(?s).*\\sand \\w+, 510\n.*\\ssar \\w+, 3\n.*"), own);
  }

  @Test
  void aFailedTestSetsTheExitStatus() {
    String source =
        "(test-begin \"t\") (test-equal 1 (length (command-line))) (test-end) (test-exit)";
    assertEquals(0, space.run(source, "", "").status());
    assertEquals(1, space.execute("", space.file("program").toString(), "more").status());
  }

  @Test
  void theIndexOfNamesIsCurrent() {
    String script = Workspace.ROOT.resolve("ribbit.stdlib/tools/name_index.py").toString();
    space.execute("", Tools.command("python3"), script, "names.md").ok();
    assertEquals(
        Workspace.io(() -> Files.readString(Workspace.ROOT.resolve("docs/names.md"))),
        space.read("names.md"));
  }
}
