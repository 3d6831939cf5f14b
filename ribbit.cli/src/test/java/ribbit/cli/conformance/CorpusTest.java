package ribbit.cli.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Corpus;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Pairwise;
import ribbit.cli.harness.Workspace;

/** Runs the corpus compiled and through the REPL, with the flags crossed pairwise. */
class CorpusTest {
  private static final List<String> SCRIPT_FLAGS =
      Pairwise.of(
          List.of(
              List.of("-t js", "-t python"),
              List.of("-l r4rs", "-l r4rs/tc"),
              List.of("-O0", "-Os", Flags.QUICK_OZ),
              List.of("-e original", "-e optimal", "-f+ encoding/ordered"),
              List.of(
                  "-f= encoding/ribn-base 92",
                  "-f= encoding/ribn-base 256",
                  "-f+ compression/lzss/2b"),
              List.of("-f+ prim-no-arity", "-f- prim-no-arity"),
              List.of("", "-m")));

  private static final List<String> ENGINES =
      List.of(
          "-Os",
          "-l r4rs/tc -O2",
          "-l r4rs -O2",
          "-l r4rs/tc " + Flags.QUICK_OZ,
          "-l r4rs/tc -O0 " + Flags.WITHOUT_HELP,
          "-t js -l r4rs/tc -f= js/translation-interval 1",
          "-t js -l r4rs/tc -O2",
          "-t python -l r4rs",
          "-t python -l r4rs/tc -O2",
          "-t jvm -l r4rs/tc -O2");

  private static final List<String> GENERATED_SCRIPTS =
      List.of(
          "-t js -O2 -m -l r4rs",
          "-t python -O2 -m -l r4rs",
          "-t js -O2 -m -g",
          "-t python -O2 -m -g");

  /** A crossed row runs one case in this many. {@code -Dturns=1} makes it run them all. */
  private static final int TURNS = Integer.getInteger("turns", 12);

  /** A collection at every allocation takes minutes to hours for these, so they get fewer. */
  private static final Map<String, Integer> SLOW_UNDER_STRESS =
      Map.of("r4rs/deep-recursion", 9973, "r4rs/gc-live-data", 101);

  private static final List<Corpus.Case> ALL =
      Corpus.in("essential", "r4rs", "macros", "compiled", "checked");

  private static boolean isChecked(String flags) {
    return flags.contains("r4rs/tc") || !flags.contains("-l r4rs");
  }

  private static List<Corpus.Case> compiledCases(String flags) {
    return isChecked(flags) ? ALL : Corpus.in("essential", "r4rs", "macros", "compiled");
  }

  /** Every case runs on each engine of each host, and on a share of the crossed rows. */
  @TestFactory
  Stream<DynamicContainer> compiled() {
    List<String> crossed =
        Stream.of(Flags.CROSSED, SCRIPT_FLAGS, GENERATED_SCRIPTS).flatMap(List::stream).toList();
    return Stream.concat(ENGINES.stream(), crossed.stream())
        .map(
            flags ->
                DynamicContainer.dynamicContainer(
                    flags,
                    tests(
                        share(compiledCases(flags), crossed.indexOf(flags)),
                        each -> checkCompiled(each, flags))));
  }

  /** Rows take turns at the cases. A row that is not among the crossed ones takes them all. */
  private static List<Corpus.Case> share(List<Corpus.Case> cases, int row) {
    return cases.stream()
        .filter(each -> row < 0 || (ALL.indexOf(each) + row) % TURNS == 0)
        .toList();
  }

  @TestFactory
  Stream<DynamicTest> compiledWithACollectionAtEveryAllocation() {
    return Stream.of("-l r4rs", "-l r4rs/tc", "-l r4rs/tc -O2")
        .flatMap(
            library ->
                tests(
                    compiledCases(library),
                    each -> checkCompiled(each, library + stress(each, library))));
  }

  private static String stress(Corpus.Case each, String library) {
    boolean evaluates = library.endsWith("tc") && each.source().contains("(load ");
    int interval = SLOW_UNDER_STRESS.getOrDefault(each.name(), evaluates ? 101 : 0);
    return interval == 0 ? " -f+ gc/stress" : " -f= gc/interval " + interval;
  }

  @ParameterizedTest
  @FieldSource("ribbit.cli.harness.Flags#CROSSED")
  @ValueSource(
      strings = {
        "-Os",
        "-l r4rs -O2",
        "-l r4rs/tc -O2",
        "-t js -l r4rs -m",
        "-t js -l r4rs/tc -m",
        "-t python -l r4rs -m",
        "-t python -l r4rs/tc -m",
        "-t js -l r4rs/tc -O2",
        "-t python -l r4rs/tc -O2",
        "-t jvm -l r4rs",
        "-t jvm -l r4rs/tc -O0"
      })
  void throughTheRepl(String flags) {
    List<Corpus.Case> cases = isChecked(flags) ? ALL : Corpus.in("essential", "r4rs");
    checkLoaded(share(cases, Flags.CROSSED.indexOf(flags)), flags);
  }

  @Test
  void throughTheEssentialRepl() {
    checkLoaded(Corpus.in("essential"), "-l r4rs -f+ essential-only");
  }

  private static Stream<DynamicTest> tests(List<Corpus.Case> cases, Consumer<Corpus.Case> check) {
    return cases.stream()
        .map(each -> DynamicTest.dynamicTest(each.name(), () -> check.accept(each)));
  }

  private static void checkCompiled(Corpus.Case each, String flags) {
    try (Workspace space = new Workspace()) {
      assertEquals(
          new Outcome(0, each.expected(), ""),
          space.run(each.source(), flags, each.input()),
          each.name() + " " + flags);
    }
  }

  private static void checkLoaded(List<Corpus.Case> cases, String flags) {
    try (Workspace home = new Workspace()) {
      home.compile("(repl)", flags).ok();
      for (Corpus.Case each : cases) {
        try (Workspace space = new Workspace()) {
          space.write("case.scm", each.source());
          String output =
              space
                  .execute(
                      "(begin (load \"case.scm\") 'loaded)" + each.input(),
                      home.file("program").toString())
                  .ok();
          String prompt = isChecked(flags) ? "" : "> ";
          assertEquals(
              prompt + each.expected() + "loaded\n" + (isChecked(flags) ? "" : "> \n"),
              output,
              each.name() + " " + flags);
        }
      }
    }
  }
}
