package ribbit.cli.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Workspace;

/**
 * Runs one table of cases through the compiler's reader and expander, and through the library's.
 */
class NotationTest extends InWorkspace {
  private static final String REFUSED = "error";

  /** A row of notation.txt. */
  private record Case(String libraries, String form, String value) {
    static Case parse(String row) {
      String[] halves = row.substring(row.indexOf(' ') + 1).split(" ==> ", 2);
      String form = halves[0].replace("<CR>", "\r").replace("<LF>", "\n");
      return new Case(row.substring(0, row.indexOf(' ')), form, halves[1]);
    }

    String statement() {
      return "(write " + form + ") (newline)\n";
    }
  }

  private static final List<Case> CASES =
      Workspace.io(
              () -> Files.readAllLines(Workspace.ROOT.resolve("ribbit.cli/src/test/notation.txt")))
          .stream()
          .filter(row -> !row.isEmpty() && !row.startsWith("#"))
          .map(Case::parse)
          .toList();

  private static List<Case> accepted(String flags) {
    return CASES.stream()
        .filter(each -> !each.value().equals(REFUSED))
        .filter(each -> each.libraries().equals("both") || !flags.matches("-l r4rs( .*)?"))
        .filter(each -> !each.libraries().equals("r7rs") || !flags.contains("-l r4rs"))
        .filter(each -> !each.libraries().equals("r4rs/tc") || flags.equals("-l r4rs/tc"))
        .toList();
  }

  private static void assertValues(List<Case> cases, String output, String route) {
    List<String> lines = output.lines().toList();
    for (int i = 0; i < cases.size(); i++) {
      String got = i < lines.size() ? lines.get(i) : "nothing";
      assertEquals(cases.get(i).value(), got, route + ": " + cases.get(i).form());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-l r4rs/tc", "-l r4rs", "-t jvm", "-l r4rs -O2"})
  void everyRouteGivesTheSameValue(String flags) {
    List<Case> cases = accepted(flags);
    String text = cases.stream().map(Case::statement).collect(Collectors.joining());
    assertValues(cases, space.output(text, flags), "compiled");

    String quoted =
        cases.stream()
            .map(each -> "(eval '(begin " + each.statement() + "))")
            .collect(Collectors.joining());
    assertValues(cases, space.output(quoted, flags), "eval");

    space.write("cases.scm", text);
    String reader =
        """
        (if (eof-object? (peek-char))
            (load "cases.scm")
            (do ((form (read) (read))) ((eof-object? form)) (eval form)))
        """;
    assertValues(cases, space.output(reader, flags), "load");
    assertValues(cases, space.execute(text, space.file("program").toString()).ok(), "read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " -l r4rs/tc"})
  void everyRouteRefusesTheSameForms(String library) {
    space.translate("(eval (read))", "-t x86 -x @reader" + library).ok();
    space.translate("(load \"case.scm\")", "-t x86 -x @loader" + library).ok();
    for (Case each : CASES) {
      if (each.value().equals(REFUSED) && each.libraries().equals("r4rs/tc") != library.isEmpty()) {
        // A number that the library lacks is refused only where it is live.
        space.write("case.scm", library.isEmpty() ? each.form() : each.statement());
        String stage = library.isEmpty() ? "expanded" : "graph";
        assertEquals(1, space.ribbit("@case.scm --emit " + stage + library).status(), each.form());
        for (String program : List.of("reader", "loader")) {
          Outcome outcome = space.execute(each.form(), space.file(program).toString());
          assertEquals(70, outcome.status(), program + ": " + each.form());
          assertTrue(outcome.err().startsWith("error: "), outcome.err());
        }
      }
    }
  }
}
