package ribbit.cli.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Corpus;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Workspace;

/** Runs the R7RS programs of the corpus, compiled and through the REPL, on every engine. */
class R7rsSuiteTest {
  private static final List<Corpus.Case> CASES = Corpus.in("r7rs");

  private static final List<String> ENGINES =
      List.of("-Os", "-O2", "-t js -O2", "-t python -O2", "-t jvm");

  /** These take turns at the cases, unless {@code -Dturns=1}. */
  private static final List<String> VARIANTS =
      List.of(
          Flags.QUICK_OZ,
          "-O0 " + Flags.WITHOUT_HELP,
          "-g -f= gc/interval 1009",
          "-O2 -f= gc/interval 101",
          "-t jvm -O2",
          "-f+ argument-lists -f- ##on-fault",
          "-t js",
          "-t python",
          "-t js -O2 -m -g",
          "-t js -m -f= js/translation-interval 1");

  private static final int TURNS = Integer.getInteger("turns", 8);

  @TestFactory
  Stream<DynamicContainer> compiled() {
    return Stream.concat(ENGINES.stream(), VARIANTS.stream())
        .map(flags -> DynamicContainer.dynamicContainer(flags, tests(flags)));
  }

  private static Stream<DynamicTest> tests(String flags) {
    int row = VARIANTS.indexOf(flags);
    return CASES.stream()
        .filter(each -> row < 0 || (CASES.indexOf(each) + row) % TURNS == 0)
        .map(each -> DynamicTest.dynamicTest(each.name(), () -> checkCompiled(each, flags)));
  }

  private static void checkCompiled(Corpus.Case each, String flags) {
    try (Workspace space = withParts()) {
      String name = each.name() + " " + flags;
      assertEquals(new Outcome(0, "", ""), space.compile(each.source(), flags), name);
      assertEquals(
          new Outcome(0, each.expected(), ""),
          space.execute("", space.file("program").toString()),
          name);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Os",
        "-l r7rs " + Flags.QUICK_OZ,
        "-O2",
        "-t js",
        "-t python",
        "-t jvm",
        "-t js -O2",
        "-t python -O2"
      })
  void throughTheRepl(String flags) {
    try (Workspace space = withParts()) {
      space.compile("(repl)", flags).ok();
      // The slower REPLs take turns.
      int turn =
          List.of("-t python", "-t python -O2", "-t js", "-t jvm", "-t js -O2").indexOf(flags);
      int step = turn < 0 ? 1 : flags.contains("python") ? TURNS : Math.min(TURNS, 3);
      for (int i = Math.max(turn, 0) % step; i < CASES.size(); i += step) {
        Corpus.Case each = CASES.get(i);
        space.write("case.scm", each.source());
        assertEquals(
            new Outcome(0, each.expected(), ""),
            space.execute("(load \"case.scm\")", space.file("program").toString()),
            each.name() + " " + flags);
      }
    }
  }

  private static Workspace withParts() {
    Workspace space = new Workspace();
    space.copy(Corpus.FOLDER.resolve("r7rs/parts"), "parts");
    return space;
  }

  @Test
  void usesEveryNameOfTheStandardLibraries() {
    Set<String> used = new HashSet<>();
    CASES.forEach(each -> used.addAll(words(each.source())));
    List<String> exported = new ArrayList<>();
    for (String library : Workspace.textsUnder(Workspace.LIBRARY.resolve("scheme"))) {
      exported.addAll(words(library.substring(library.indexOf("(export ") + 8)));
    }
    assertTrue(exported.size() > 550);
    exported.removeAll(used);
    assertEquals(List.of(), exported);
  }

  private static List<String> words(String source) {
    return List.of(source.replaceAll("(?m)^;.*", "").split("[\\s()']+"));
  }
}
